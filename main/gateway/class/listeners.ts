import { X509Certificate } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import { CAUSES, guardFile } from '#main/session/fileGuards';
import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import { USUAL_PORT } from '#shared/protocol/requests/hosting';
import type { ListenerView } from '#shared/protocol/views/hosting';
import type { Server, ServerOptions } from '../server';
import type { Terminals } from '../terminals';

export type ListenOptions = Omit<RequestOf<'hosting.start'>, 'type'>;

const readPem = (file: string): Buffer =>
  guardFile('read', file, () => {
    if (!statSync(file).isFile()) throw new Error(CAUSES.folder);
    return readFileSync(file);
  });

function readTls(files: NonNullable<ListenOptions['tls']>): ServerOptions['tls'] {
  const [cert, key] = [readPem(files.certificate), readPem(files.key)];
  try {
    createSecureContext({ cert, key });
    return { cert, key, fingerprint: new X509Certificate(cert).fingerprint256 };
  } catch {
    const message = `${files.certificate} and ${files.key} must be a PEM certificate and its own key, with no passphrase.`;
    throw new Refusal('FILE_ERROR', message, 'tls');
  }
}

const LISTEN_FAILURES: Partial<Record<string, string>> = {
  EADDRINUSE: 'another program is using it',
  EACCES: 'this account may not use it',
};

/** Where terminals connect: what `sauda serve` opened, and what "Host a session" did. */
export class Listeners {
  private fixed: Server | undefined;
  private started: Server | 'starting' | undefined;

  constructor(private readonly terminals: Terminals) {}

  views(): ListenerView[] {
    return [this.fixed, this.started].flatMap((server) =>
      typeof server === 'object' ? { ...server.view, fixed: server === this.fixed } : [],
    );
  }

  /** Listens until the host closes, and admits the operator as well, by the token in the server's link. */
  async serve(options: ListenOptions): Promise<Server> {
    return (this.fixed = await this.listen(options, true));
  }

  async start(options: ListenOptions): Promise<ListenerView> {
    if (this.started)
      throw new Refusal('ALREADY_EXISTS', 'This session is already being hosted. Stop that first.');
    this.started = 'starting';
    try {
      this.started = await this.listen(options, false);
      return { ...this.started.view, fixed: false };
    } catch (thrown) {
      this.started = undefined;
      throw thrown;
    }
  }

  stop(): void {
    if (typeof this.started !== 'object') return;
    this.started.close();
    this.started = undefined;
  }

  close(): void {
    this.stop();
    this.fixed?.close();
  }

  private async listen(options: ListenOptions, admitsOperator: boolean): Promise<Server> {
    const { port = USUAL_PORT, network = false } = options;
    const tls = options.tls && readTls(options.tls);
    // Most launches host nobody, and need not wait for the server to load.
    const { startServer } = await import('../server');
    try {
      return await startServer(this.terminals, { port, network, tls, admitsOperator });
    } catch (thrown) {
      if (options.port === undefined) return this.listen({ ...options, port: 0 }, admitsOperator);
      const { code = '', message } = thrown as NodeJS.ErrnoException;
      throw new Refusal(
        'INVALID_COMMAND',
        `Cannot listen on port ${port}: ${LISTEN_FAILURES[code] ?? message}.`,
        'port',
      );
    }
  }
}
