import type { AsyncHandlers } from '#main/session/dispatch';
import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import { MAX_DESKS, type CLASS_REQUESTS } from '#shared/protocol/requests/hosting';
import type { IssuedLoginView } from '#shared/protocol/views/hosting';
import { canonicalAddress } from '../addresses';
import { requireUserManager, roleOf, type Caller } from '../rights/rights';
import type { Classroom } from './classroom';
import { classView, loginViews } from './classViews';
import { planDesks, userOf } from './desks';
import { hashPassword, randomPassword } from './passwords';

interface Context {
  classroom: Classroom;
  caller: Caller;
}

async function addDesks(classroom: Classroom, request: RequestOf<'class.add'>): Promise<IssuedLoginView[]> {
  const { roster, host } = classroom;
  const plan = () => {
    host.requireNoSkip();
    if (roster.contents.desks.length + request.desks.length > MAX_DESKS) {
      throw new Refusal('INVALID_COMMAND', `A class may have ${MAX_DESKS} desks at most.`, 'desks');
    }
    return planDesks(request, roster, classroom.exchange);
  };
  plan();
  // One at a time: a batch would fill the thread pool, and hold up logins and page loads.
  const secrets = [];
  for (const { address } of request.desks) {
    const password = randomPassword();
    const passwordHash = await hashPassword(password);
    secrets.push({ password, passwordHash, address: address ? canonicalAddress(address) : null });
  }

  // Planned again, since much can happen while passwords are hashed.
  const desks = plan();
  const issued = secrets.flatMap((secret, index) => {
    const desk = desks[index];
    return desk ? { ...secret, member: desk.member, name: desk.name, user: userOf(desk) } : [];
  });
  classroom.seat(desks);
  const failure = host.requireSession().save();
  if (failure) throw failure;
  const members = new Set(desks.map(({ member }) => member));
  roster.update({
    desksCreated: roster.contents.desksCreated + desks.length,
    desks: [...roster.contents.desks, ...desks],
    logins: [
      ...roster.contents.logins.filter(({ member }) => !members.has(member)),
      ...issued.map(({ member, user, passwordHash, address }) => ({ member, user, passwordHash, address })),
    ],
  });
  return issued.map(({ member, name, user, password }) => ({ member, name, user, password }));
}

function removeDesks({ roster, logins, terminals }: Classroom, members: string[]): void {
  const before = roster.contents;
  const missing = members.find((code) => !before.desks.some(({ member }) => member === code));
  if (missing !== undefined) throw new Refusal('NOT_FOUND', `The class has no desk ${missing}.`, 'members');
  const stays = ({ member }: { member: string }) => !members.includes(member);
  roster.update({ desks: before.desks.filter(stays), logins: before.logins.filter(stays) });
  for (const login of before.logins) if (!stays(login)) logins.revoke(login);
  terminals.recheck();
}

/** A change to a login is for whoever manages its user. It reaches that user's terminals at once, and the audit log. */
async function changeLogin(
  { classroom, caller }: Context,
  { type: action, member, user }: RequestOf<'login.reset' | 'login.tie' | 'login.remove'>,
  change: () => unknown,
): Promise<void> {
  classroom.host.requireNoSkip();
  if (!caller.local) requireUserManager(caller, member, user, classroom.exchange);
  await change();
  classroom.terminals.recheck();
  const by = { role: caller.role, member: caller.member, user: caller.user };
  const note = { type: 'audit.note', action, member, user, by } as const;
  await classroom.host.request(note);
}

export const CLASS_HANDLERS: AsyncHandlers<typeof CLASS_REQUESTS, Context> = {
  'hosting.start': ({ classroom }, request) => classroom.listeners.start(request),
  'hosting.stop': ({ classroom }) => classroom.listeners.stop(),
  'query.hosting': ({ classroom: { listeners, terminals } }) => ({
    listeners: listeners.views(),
    usersOnline: new Set(terminals.loggedIn().map(({ member, user }) => JSON.stringify([member, user]))).size,
  }),
  'class.add': ({ classroom }, request) => addDesks(classroom, request),
  'class.seat': ({ classroom }) => {
    classroom.seat();
    return classroom.saved();
  },
  'class.remove': ({ classroom }, { members }) => removeDesks(classroom, members),
  'query.class': ({ classroom }) => classView(classroom),
  'login.reset': async (context, request) => {
    const { member, user, password = randomPassword() } = request;
    const { exchange, logins } = context.classroom;
    await changeLogin(context, request, () => {
      roleOf(exchange, member, user);
      return logins.setPassword({ member, user }, password);
    });
    return { member, name: exchange.members.require(member).name, user, password };
  },
  'login.tie': (context, request) =>
    changeLogin(context, request, () => context.classroom.logins.tie(request, request.address)),
  'login.remove': (context, request) =>
    changeLogin(context, request, () => context.classroom.logins.remove(request)),
  'query.logins': ({ classroom }, { member }) => loginViews(classroom).get(member) ?? [],
};
