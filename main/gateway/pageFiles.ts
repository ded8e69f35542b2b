import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

/** Plain names only: with no escapes, backslashes or leading dots, a path cannot leave the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

/** The grid and the docking library write their own style elements, and draw their icons from data URLs. */
const contentSecurityPolicy = (connectTo: string): string =>
  [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self' data:",
    `connect-src ${connectTo}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

/** The built screens, which lie beside the bundle that this code is part of. */
export const pageFolder = (): string => join(__dirname, '../renderer');

export interface PageFile {
  status: number;
  headers: Record<string, string>;
  body: Buffer | string;
}

/** One file of the built screens. The page may open a connection to `socketUrl` and to nothing else. */
export async function pageFile(folder: string, urlPath: string, socketUrl?: string): Promise<PageFile> {
  const path = urlPath === '/' ? '/index.html' : urlPath;
  const type = CONTENT_TYPES[extname(path)];
  const body = type && PLAIN_PATH.test(path) && (await readFile(join(folder, path)).catch(() => undefined));
  if (!body) return { status: 404, headers: { 'Content-Type': 'text/plain' }, body: 'Not found.' };
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': contentSecurityPolicy(socketUrl ?? "'none'"),
    'X-Content-Type-Options': 'nosniff',
    // The page's address holds the token.
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': 'no-cache',
  };
  return { status: 200, headers, body };
}
