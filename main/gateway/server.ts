import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import type { ListenerView } from '#shared/protocol/views/hosting';
import { API_PATH, MAX_MESSAGE_BYTES, MAX_USER_MESSAGE_BYTES } from '#shared/protocol/wire';
import { canonicalAddress, isLoopback, LOOPBACK, networkAddresses } from './addresses';
import { pageFile, pageFolder } from './pageFiles';
import { LOCAL_OPERATOR } from './rights/rights';
import { attachSocket } from './socket';
import type { Terminals } from './terminals';

const MAX_TERMINALS = 1000;

export interface ServerOptions {
  /** 0 takes any that is free. */
  port: number;
  network?: boolean;
  tls?: { cert: Buffer; key: Buffer; fingerprint: string };
  admitsOperator?: boolean;
  pages?: string;
}

export interface Server {
  /** The page's address at this machine, with the operator's token if the server admits the operator. */
  link: string;
  view: Omit<ListenerView, 'fixed'>;
  close(): void;
}

/** On loopback, another name that resolves here is some web page's trick to reach this machine (DNS rebinding). */
const HOST_NAMES = { loopback: /^(127\.0\.0\.1|localhost)(:\d{1,5})?$/, network: /^[\w.-]+(:\d{1,5})?$/ };

function partsOf({ url = '' }: IncomingMessage): { path: string; query: URLSearchParams } {
  const [path = '', query] = url.split('?', 2);
  return { path, query: new URLSearchParams(query) };
}

function isSame(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Serves the screens and the protocol. */
export async function startServer(terminals: Terminals, options: ServerOptions): Promise<Server> {
  const { network = false, tls, pages = pageFolder() } = options;
  const token = options.admitsOperator ? randomBytes(24).toString('base64url') : undefined;
  const [webScheme, socketScheme] = tls ? ['https', 'wss'] : ['http', 'ws'];
  const namesThisHost = ({ headers }: IncomingMessage) =>
    HOST_NAMES[network ? 'network' : 'loopback'].test(headers.host ?? '');
  const operators = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const users = new WebSocketServer({ noServer: true, maxPayload: MAX_USER_MESSAGE_BYTES });

  async function servePage(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!namesThisHost(request)) return void response.writeHead(403).end();
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    }
    const socketUrl = `${socketScheme}://${request.headers.host}${API_PATH}`;
    const file = await pageFile(pages, partsOf(request).path, socketUrl);
    response.writeHead(file.status, file.headers).end(file.body);
  }

  /** Who a connection is, or the HTTP status with which to turn it away. */
  function admit(request: IncomingMessage): WebSocketServer | number {
    const { path, query } = partsOf(request);
    const { origin, host } = request.headers;
    if (path !== API_PATH) return 404;
    // A browser always names the page that connects. A program names none.
    if (!namesThisHost(request) || (origin !== undefined && origin !== `${webScheme}://${host}`)) return 403;
    const given = query.get('token');
    if (given === null) return users.clients.size < MAX_TERMINALS ? users : 503;
    return token !== undefined && isSame(given, token) ? operators : 401;
  }

  const onRequest = (request: IncomingMessage, response: ServerResponse) => void servePage(request, response);
  const http = tls ? createTlsServer({ cert: tls.cert, key: tls.key }, onRequest) : createServer(onRequest);
  http.on('upgrade', (request, stream, head) => {
    const sockets = admit(request);
    if (typeof sockets === 'number') {
      stream.on('error', () => stream.destroy());
      const response = `HTTP/1.1 ${sockets} ${STATUS_CODES[sockets]}\r\nConnection: close\r\n\r\n`;
      return void stream.end(response, () => stream.destroy());
    }
    const address = canonicalAddress(request.socket.remoteAddress ?? '');
    const caller = sockets === operators ? { ...LOCAL_OPERATOR, local: isLoopback(address) } : undefined;
    sockets.handleUpgrade(request, stream, head, (socket) =>
      attachSocket(socket, terminals, { address, caller }),
    );
  });

  await once(http.listen(options.port, network ? '0.0.0.0' : LOOPBACK), 'listening');
  const linkAt = (address: string) => `${webScheme}://${address}:${(http.address() as AddressInfo).port}/`;
  const outside = network ? networkAddresses() : [];
  return {
    link: linkAt(LOOPBACK) + (token === undefined ? '' : `?token=${token}`),
    view: {
      links: (outside.length > 0 ? outside : [LOOPBACK]).map(linkAt),
      network,
      fingerprint: tls?.fingerprint ?? null,
    },
    close() {
      for (const socket of [...operators.clients, ...users.clients]) socket.terminate();
      http.close();
      http.closeAllConnections();
    },
  };
}
