import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { Gateway } from '#main/gateway/gateway';
import { SessionHost } from '#main/session/sessionHost';

export const FUTURE = 'USDINR23OCTFUT';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sauda-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** An empty market at 10:00 with clients A and B of member M1, and C of member M2. */
export const opening = (start = {}) => [
  { type: 'session.start', date: '2023-10-03', time: '10:00:00', market: 'empty', ...start },
  { type: 'member.add', member: 'M1', collateral: { INR: '100000000' } },
  { type: 'member.add', member: 'M2', collateral: { INR: '100000000' } },
  { type: 'client.add', member: 'M1', client: 'A', pan: 'AAAPA0001A' },
  { type: 'client.add', member: 'M1', client: 'B', pan: 'AAAPB0002B' },
  { type: 'client.add', member: 'M2', client: 'C', pan: 'AAAPC0003C' },
  { type: 'price.setBase', contract: FUTURE, price: '83.2500' },
];

export const order = (ref, client, side, lots, price = '83.2500') => ({
  type: 'order.place',
  ref,
  member: client === 'C' ? 'M2' : 'M1',
  client,
  contract: FUTURE,
  side,
  lots,
  price,
});

export function hosting(host = new SessionHost(), workstation = undefined) {
  const gateway = new Gateway(host, workstation);
  onTestFinished(() => gateway.close());
  const send = (request) => gateway.request(request);
  /** Sends requests that must all be accepted, and returns the last reply. */
  const accept = async (...requests) => {
    let reply;
    for (const request of requests) {
      reply = await send(request);
      expect(reply, reply.message).toMatchObject({ ok: true });
    }
    return reply;
  };
  const ask = async (type, fields = {}) => (await accept({ type: `query.${type}`, ...fields })).result;
  return { host, gateway, send, accept, ask };
}
