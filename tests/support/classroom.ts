import { expect, onTestFinished } from 'vitest';
import { Workstation } from '#main/gateway/workstation';
import { FUTURE, hosting, opening, scratchFolder } from './hosting';
import { connect } from './serve';

/** A paused, empty market that is being hosted on loopback, with desks D01 and D02. */
export async function classroom({
  home = scratchFolder(),
  desks = [{ name: 'One' }, { name: 'Two' }],
  listen = {},
} = {}) {
  const problems = [];
  const workstation = new Workstation(home, (problem) => problems.push(problem));
  const operator = hosting(workstation.host, workstation);
  await operator.accept(opening()[0], { type: 'clock.set', paused: true }, opening().at(-1));
  const logins = desks.length > 0 ? (await operator.accept({ type: 'class.add', desks })).result : [];
  const listener = (await operator.accept({ type: 'hosting.start', port: 0, ...listen })).result;
  const { protocol, port } = new URL(listener.links[0]);
  const link = `${protocol}//127.0.0.1:${port}/`;

  async function terminal(options = {}) {
    const client = await connect(link, options);
    onTestFinished(() => client.socket.terminate());
    const closed = new Promise((resolve) => client.socket.on('close', resolve));
    const logIn = ({ member, user, password }) =>
      client.request({ type: 'terminal.login', member, user, password });
    const updates = [];
    client.socket.on('message', (data) => updates.push(...(JSON.parse(data).updates ?? [])));
    const follow = (id, topic) => client.socket.send(JSON.stringify({ type: 'subscribe', id, topic }));
    return { ...client, closed, logIn, follow, updates };
  }

  async function desk(index, options = {}) {
    const client = await terminal(options);
    const admitted = await client.logIn(logins[index]);
    expect(admitted, admitted.message).toMatchObject({ ok: true });
    const { member } = logins[index];
    const order = (ref, side, fields = {}) =>
      client.request({
        type: 'order.place',
        ref,
        member,
        client: 'C1',
        contract: FUTURE,
        side,
        lots: 2,
        price: '83.2500',
        ...fields,
      });
    return { ...client, order, ticket: admitted.result.ticket };
  }

  return { ...operator, home, problems, logins, listener, link, terminal, desk };
}
