import type { Exchange } from '#main/exchange/exchange';
import { openPositions } from '#main/exchange/imports/positions';
import type { Member } from '#main/exchange/membership/member';
import type { ExchangeRequest } from '#shared/protocol/requests';
import { Money } from '#shared/units/money';
import type { Scenario } from './scenario';

/** A PAN of each client's own, so that desks can trade with each other. */
function panFor({ id }: Member, index: number): string {
  const letters = [2, 1, 0].map((place) => String.fromCharCode(65 + (Math.floor(id / 26 ** place) % 26)));
  return `${letters.join('')}CZ${String(index + 1).padStart(4, '0')}Z`;
}

/** The commands that give a desk the scenario's clients. */
export function clientCommands({ clients }: Scenario, member: Member): ExchangeRequest[] {
  return clients.map(({ client, name, category, clientType }, i) => {
    const details = { member: member.code, client, name, category };
    if (member.accounts.has(client)) return { type: 'client.update', ...details };
    return { type: 'client.add', ...details, clientType, pan: panFor(member, i) };
  });
}

/** Gives a desk the scenario's collateral, in place of what it had, and its opening positions. */
export function fundDesk(exchange: Exchange, { collateral, positions }: Scenario, member: Member): void {
  for (const account of Object.values(member.margin)) {
    const wanted = new Money(collateral[account.currency] ?? 0);
    exchange.clearing.funds.post(account, wanted.minus(account.cash), "The scenario's collateral");
  }
  openPositions(
    exchange,
    positions.map(({ client, contract, lots, price }) => ({
      member: member.code,
      client,
      contract,
      netLots: lots,
      averagePrice: price,
    })),
  );
}
