import type { Exchange } from '#main/exchange/exchange';
import type { SimulationInput } from '#main/market/simulation';
import { quoted, Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import { USUAL_COLLATERAL } from '#shared/protocol/requests/hosting';
import type { Desk, Roster } from './roster';

export const userOf = ({ role }: Desk): string => (role === 'admin' ? 'ADMIN' : 'DEALER1');

/** Every desk has its own PANs, or two students could not trade with each other. */
function panOf({ number }: Desk, holder: 'C' | 'P', client: string): string {
  const series = String.fromCharCode(65 + (Math.floor(number / 10_000) % 26));
  return `DK${series}${holder}${client}${String(number % 10_000).padStart(4, '0')}K`;
}

/** The commands that give a desk its place in a session. */
export function seatingOf(desk: Desk): SimulationInput[] {
  const { member, name, collateral, role } = desk;
  return [
    { type: 'member.add', member, name, collateral },
    {
      type: 'client.add',
      member,
      client: 'OWN',
      name: 'Own account',
      clientType: 'OWN',
      pan: panOf(desk, 'C', 'O'),
    },
    { type: 'client.add', member, client: 'C1', name: 'First client', pan: panOf(desk, 'P', 'A') },
    { type: 'client.add', member, client: 'C2', name: 'Second client', pan: panOf(desk, 'P', 'B') },
    { type: 'user.add', member, user: userOf(desk), name, role, ownAccount: true },
  ];
}

/** The desks that a request asks for, each with a member code that is free. */
export function planDesks(request: RequestOf<'class.add'>, roster: Roster, exchange: Exchange): Desk[] {
  const { desks: existing, desksCreated } = roster.contents;
  const taken = new Set(existing.map(({ member }) => member));
  const isFree = (member: string) => !taken.has(member) && !exchange.members.find(member);

  for (const { member } of request.desks) {
    if (member === undefined) continue;
    if (!isFree(member))
      throw new Refusal('ALREADY_EXISTS', `The member code ${quoted(member)} is taken.`, 'desks');
    taken.add(member);
  }
  let serial = 0;
  const nextCode = (): string => {
    const code = `D${String(++serial).padStart(2, '0')}`;
    return isFree(code) ? code : nextCode();
  };
  return request.desks.map(({ name, member = nextCode() }, index) => ({
    member,
    name,
    number: desksCreated + index + 1,
    role: request.role ?? 'dealer',
    collateral: request.collateral ?? USUAL_COLLATERAL,
  }));
}
