import type { TLSSocket } from 'node:tls';
import type { WebSocket } from 'ws';
import type { JoinFailure } from '#shared/protocol/desktop';
import { USUAL_PORT } from '#shared/protocol/requests/hosting';
import { API_PATH } from '#shared/protocol/wire';

const CONNECT_TIMEOUT_MS = 8000;

const CAUSES: Partial<Record<string, string>> = {
  ECONNREFUSED: 'nothing is listening there. Check the port, and that the host has allowed the network',
  ENOTFOUND: 'there is no machine of that name',
  EPROTO: 'it does not use TLS, so its link begins with http://',
  ECONNRESET: 'it dropped the connection. If it uses TLS, its link begins with https://',
};

/** A link as a person may type it: the scheme and the usual port can be left out. */
export function parseLink(typed: string): URL | undefined {
  const text = typed.trim();
  const hasScheme = text.includes('://');
  try {
    const url = new URL(hasScheme ? text : `http://${text}`);
    if (!hasScheme && !/:\d/.test(text)) url.port = String(USUAL_PORT);
    return /^https?:$/.test(url.protocol) ? new URL(url.origin) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Opens a WebSocket to another host. Its certificate is judged before anything is sent: it must be one that the
 * system vouches for, or the one with `trustedFingerprint`.
 */
export async function dial(link: URL, trustedFingerprint?: string): Promise<WebSocket | JoinFailure> {
  const { WebSocket } = await import('ws');
  const socket = new WebSocket(`${link.origin.replace('http', 'ws')}${API_PATH}`, {
    handshakeTimeout: CONNECT_TIMEOUT_MS,
    rejectUnauthorized: false,
  });
  return new Promise((resolve) => {
    socket.on('upgrade', (response) => {
      const tls = response.socket as TLSSocket;
      if (link.protocol !== 'https:' || tls.authorized) return;
      const fingerprint = tls.getPeerCertificate().fingerprint256;
      if (fingerprint === trustedFingerprint) return;
      resolve({ message: `No authority vouches for the certificate of ${link.host}.`, fingerprint });
      socket.terminate();
    });
    socket.on('open', () => resolve(socket));
    socket.on('error', ({ code = '', message }: NodeJS.ErrnoException) =>
      resolve({ message: `Cannot reach ${link.host}: ${CAUSES[code] ?? message}.` }),
    );
  });
}
