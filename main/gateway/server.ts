import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { MAX_MESSAGE_BYTES, type HostMessage } from '#shared/protocol/wire';
import { parseJson } from './gateway';
import { pageFile } from './pageFiles';
import type { Terminals } from './terminals';

const LOOPBACK = '127.0.0.1';
const API_PATH = '/api';
/** A terminal with this much unread is cut off, since orders and trades are never dropped to make room. */
const MAX_UNREAD_BYTES = 64 * 1024 * 1024;

export interface Server {
  /** The page's address, with the token that lets it connect. */
  link: string;
  close(): void;
}

/** Another name that resolves here is some web page's trick to reach this machine (DNS rebinding). */
const namesThisMachine = ({ headers }: IncomingMessage): boolean =>
  /^(127\.0\.0\.1|localhost)(:\d{1,5})?$/.test(headers.host ?? '');

function partsOf({ url = '' }: IncomingMessage): { path: string; query: URLSearchParams } {
  const [path = '', query] = url.split('?', 2);
  return { path, query: new URLSearchParams(query) };
}

/** The HTTP status with which to turn a connection away, if it must be. */
function upgradeRefusal(request: IncomingMessage, token: string): number | undefined {
  const { path, query } = partsOf(request);
  const { origin, host } = request.headers;
  if (path !== API_PATH) return 404;
  // A browser always names the page that connects. A program names none.
  if (!namesThisMachine(request) || (origin !== undefined && origin !== `http://${host}`)) return 403;
  const [given, expected] = [Buffer.from(query.get('token') ?? ''), Buffer.from(token)];
  return given.length === expected.length && timingSafeEqual(given, expected) ? undefined : 401;
}

async function servePage(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!namesThisMachine(request)) return void response.writeHead(403).end();
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  }
  const file = await pageFile(folder, partsOf(request).path, `ws://${request.headers.host}${API_PATH}`);
  response.writeHead(file.status, file.headers).end(file.body);
}

function attach(socket: WebSocket, terminals: Terminals): void {
  const send = (message: HostMessage) =>
    socket.bufferedAmount > MAX_UNREAD_BYTES ? socket.terminate() : socket.send(JSON.stringify(message));
  const terminal = terminals.connect(send);
  socket.on('message', (data: Buffer) => {
    const message = attempt(() => parseJson(data.toString()));
    if (message instanceof Refusal) send(message.toReply());
    else terminal.receive(message);
  });
  // After an error, such as too large a message, ws closes the socket itself with the fitting code.
  socket.on('error', () => terminal.close());
  socket.on('close', () => terminal.close());
}

/** Serves the screens and the protocol to this machine alone. Port 0 takes any that is free. */
export async function startServer(terminals: Terminals, pageFolder: string, port: number): Promise<Server> {
  const token = randomBytes(24).toString('base64url');
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const http = createServer((request, response) => void servePage(pageFolder, request, response));

  http.on('upgrade', (request, stream, head) => {
    const status = upgradeRefusal(request, token);
    if (status === undefined) {
      return sockets.handleUpgrade(request, stream, head, (socket) => attach(socket, terminals));
    }
    stream.on('error', () => stream.destroy());
    stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () =>
      stream.destroy(),
    );
  });

  await once(http.listen(port, LOOPBACK), 'listening');
  return {
    link: `http://${LOOPBACK}:${(http.address() as AddressInfo).port}/?token=${token}`,
    close() {
      for (const socket of sockets.clients) socket.terminate();
      http.close();
      http.closeAllConnections();
    },
  };
}
