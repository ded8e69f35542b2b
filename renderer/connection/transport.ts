import type { DesktopBridge } from '#shared/protocol/desktop';
import { API_PATH, type HostMessage, type TerminalMessage } from '#shared/protocol/wire';

/** The reply to an urgent message is wanted before the next frame is drawn, if the transport can manage that. */
export type Send = (message: TerminalMessage, isUrgent?: boolean) => void;

export interface TransportListener {
  opened(send: Send): void;
  received(message: HostMessage): void;
  closed(): void;
}

/** Makes one attempt to reach the host. After the function that it returns is called, the listener hears no more. */
export type Transport = (listener: TransportListener) => () => void;

export const ipcTransport =
  (bridge: DesktopBridge): Transport =>
  (listener) => {
    let isWanted = true;
    const stop = bridge.onMessage((text) =>
      text ? listener.received(JSON.parse(text) as HostMessage) : listener.closed(),
    );
    const send: Send = (message, isUrgent) => {
      bridge.send(message);
      if (isUrgent) queueMicrotask(() => bridge.awaitReply(Number(message.id)));
    };
    void bridge.connect().then((connected) => {
      if (!isWanted) return;
      if (connected) listener.opened(send);
      else listener.closed();
    });
    return () => {
      isWanted = false;
      stop();
    };
  };

/** The API of the host that served the page, with the token from the page's own link. */
function apiAddress(page: Pick<Location, 'href'>): string {
  const url = new URL(API_PATH, page.href);
  url.protocol = url.protocol === 'https:' ? 'wss:' : 'ws:';
  const token = new URL(page.href).searchParams.get('token');
  if (token !== null) url.searchParams.set('token', token);
  return url.href;
}

export const socketTransport =
  (page: Location): Transport =>
  (listener) => {
    const socket = new WebSocket(apiAddress(page));
    socket.onopen = () => listener.opened((message) => socket.send(JSON.stringify(message)));
    socket.onmessage = (event: MessageEvent<string>) =>
      listener.received(JSON.parse(event.data) as HostMessage);
    socket.onclose = () => listener.closed();
    return () => {
      socket.onopen = socket.onmessage = socket.onclose = null;
      socket.close();
    };
  };
