import type { WebSocket } from 'ws';
import type { Gateway } from '#main/gateway/gateway';
import { parseJson, typeOf } from '#main/gateway/messages';
import { dial, parseLink } from '#main/gateway/remoteHost';
import { LOCAL_OPERATOR } from '#main/gateway/rights/rights';
import type { JoinFailure } from '#shared/protocol/desktop';
import { attempt, Refusal } from '#shared/protocol/refusal';
import type { HostMessage } from '#shared/protocol/wire';

/** Layouts and the like stay with the person's own installation, whichever host they trade on. */
const KEPT_HERE = new Set<unknown>(['query.settings', 'settings.save']);

interface OpenLine {
  receive(message: unknown): void;
  close(): void;
}

/** The page's line to its host: this app's own gateway, or another machine's. The page itself has no network. */
export class HostLine {
  private remote: { link: URL; trustedFingerprint?: string } | undefined;
  private line: OpenLine | undefined;
  /** Tells an attempt that is still dialling that it is no longer wanted. */
  private attempts = 0;

  constructor(
    private readonly gateway: Gateway,
    private readonly deliver: (message: HostMessage | null) => void,
  ) {}

  get joined(): string | null {
    return this.remote?.link.href ?? null;
  }

  async connect(): Promise<boolean> {
    this.close();
    const { remote, attempts } = this;
    if (!remote) {
      this.line = this.gateway.terminals.connect({ send: this.deliver, caller: LOCAL_OPERATOR });
      return true;
    }
    const socket = await dial(remote.link, remote.trustedFingerprint);
    if ('message' in socket) return false;
    if (attempts === this.attempts) this.line = this.relay(socket);
    else socket.terminate();
    return attempts === this.attempts;
  }

  receive(message: unknown): void {
    this.line?.receive(message);
  }

  /** The app's own session stands still for as long as another is joined. */
  async join(typed: string | null, trustedFingerprint?: string): Promise<JoinFailure | null> {
    const link = typed === null ? undefined : parseLink(typed);
    if (typed !== null) {
      if (!link) return { message: "Type the host's link, as in http://192.0.2.7:7283." };
      const socket = await dial(link, trustedFingerprint);
      if ('message' in socket) return socket;
      socket.close();
    }
    this.remote = link && { link, trustedFingerprint };
    this.gateway.host.isHeld = link !== undefined;
    return null;
  }

  close(): void {
    this.attempts++;
    this.line?.close();
    this.line = undefined;
  }

  private relay(socket: WebSocket): OpenLine {
    const line = {
      receive: (message: unknown) => {
        if (KEPT_HERE.has(typeOf(message))) void this.gateway.request(message).then(deliver);
        else socket.send(JSON.stringify(message));
      },
      close: () => socket.terminate(),
    };
    const deliver = (message: HostMessage | null) => this.line === line && this.deliver(message);
    socket.on('message', (data: Buffer) => {
      const message = attempt(() => parseJson(data.toString()));
      if (message instanceof Refusal) socket.terminate();
      else deliver(message as HostMessage);
    });
    socket.on('close', () => deliver(null));
    return line;
  }
}
