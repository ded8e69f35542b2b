import { contextBridge, ipcRenderer, type IpcRendererEvent } from 'electron';
import type { DesktopBridge } from '#shared/protocol/desktop';
import { CHANNELS } from './channels';
import type { Call } from './ipc';
import type { Letter } from './outbox';

const call = <Result>(request: Call) => ipcRenderer.invoke(CHANNELS.call, request) as Promise<Result>;

/** The page gets the payload alone: the event would hand it the whole of ipcRenderer. */
function listen<Payload>(channel: string, listener: (payload: Payload) => void): () => void {
  const relay = (_event: IpcRendererEvent, payload: Payload) => listener(payload);
  ipcRenderer.on(channel, relay);
  return () => void ipcRenderer.removeListener(channel, relay);
}

const messageListeners = new Set<(text: string | null) => void>();
let heard = 0;

/** A letter that was fetched by waiting for it comes a second time, in the usual way. */
function hear([serial, json]: Letter): void {
  if (serial <= heard) return;
  heard = serial;
  const text = json === null || typeof json === 'string' ? json : new TextDecoder().decode(json);
  for (const listener of [...messageListeners]) listener(text);
}
listen(CHANNELS.message, hear);

const bridge: DesktopBridge = {
  connect: () => call({ kind: 'connect' }),
  send: (message) => void call({ kind: 'message', message }),
  awaitReply: (id) => (ipcRenderer.sendSync(CHANNELS.awaitReply, { id, heard }) as Letter[]).forEach(hear),
  onMessage(listener) {
    messageListeners.add(listener);
    return () => void messageListeners.delete(listener);
  },
  onEvent(listener) {
    const stop = listen(CHANNELS.event, listener);
    void call({ kind: 'listening' });
    return stop;
  },
  join: (link, fingerprint) => call({ kind: 'join', link, fingerprint }),
  joined: () => call({ kind: 'joined' }),
  chooseFile: (purpose) => call({ kind: 'chooseFile', purpose }),
  showFile: (name) => void call({ kind: 'showFile', name }),
};

contextBridge.exposeInMainWorld('sauda', bridge);
