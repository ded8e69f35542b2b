import type { WebSocket } from 'ws';
import { jsonOf } from '#main/session/json';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { CLOSE_CODES, type HostMessage } from '#shared/protocol/wire';
import { Allowance, MESSAGES_PER_SECOND } from './allowance';
import { parseJson, refusalOf } from './messages';
import type { Caller } from './rights/rights';
import type { Terminals } from './terminals';

/** A terminal with this much unread is cut off, since orders and trades are never dropped to make room. */
const MAX_UNREAD_BYTES = { operator: 64 * 1024 * 1024, user: 16 * 1024 * 1024 };
const PING_EVERY_MS = 5000;
/** A pulled cable sends nothing, not even a close. */
const MAX_UNANSWERED_PINGS = 3;
/** How long a terminal that is being cut off has to read why. */
const FAREWELL_MS = 1000;

const THROTTLED = new Refusal('THROTTLED', `A terminal may send ${MESSAGES_PER_SECOND} messages a second.`);

/** Makes a terminal of a WebSocket. Without a `caller` it must log in, and keep within its allowance. */
export function attachSocket(
  socket: WebSocket,
  terminals: Terminals,
  { address, caller }: { address: string; caller: Caller | undefined },
): void {
  const allowance = caller ? undefined : new Allowance();
  const maxUnread = MAX_UNREAD_BYTES[caller ? 'operator' : 'user'];
  const send = (message: HostMessage) =>
    socket.bufferedAmount > maxUnread ? socket.terminate() : socket.send(jsonOf(message), { binary: false });

  function hangUp(code: number, reason: string): void {
    terminal.close();
    socket.close(code, reason);
    socket.pause();
    setTimeout(() => socket.terminate(), FAREWELL_MS).unref();
  }

  const terminal = terminals.connect({
    send,
    caller,
    address,
    hangUp: () => hangUp(CLOSE_CODES.loginEnded, 'The login has ended.'),
  });

  /** False for a message that is not to be acted on. */
  function isAllowed(data: Buffer): boolean {
    const verdict = allowance?.spend(data.length) ?? 'allowed';
    if (verdict === 'flooding') hangUp(CLOSE_CODES.flooding, THROTTLED.message);
    return verdict === 'allowed';
  }

  socket.on('message', (data: Buffer) => {
    if (terminal.isClosed) return;
    const allowed = isAllowed(data);
    if (terminal.isClosed) return;
    const began = performance.now();
    const message = attempt(() => parseJson(data.toString()));
    if (message instanceof Refusal) send(message.toReply());
    else if (allowed) terminal.receive(message);
    else send(refusalOf(message, THROTTLED));
    allowance?.chargeFor(performance.now() - began);
  });

  let unanswered = 0;
  const pinger = setInterval(
    () => (++unanswered > MAX_UNANSWERED_PINGS ? socket.terminate() : socket.ping()),
    PING_EVERY_MS,
  );
  socket.on('pong', () => (unanswered = 0));
  socket.on('ping', (data) => terminal.isClosed || isAllowed(data));
  // After an error, such as too large a message, ws closes the socket itself with the fitting code.
  socket.on('error', () => terminal.close());
  socket.on('close', () => {
    clearInterval(pinger);
    terminal.leave();
  });
}
