import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import type { Gateway } from '#main/gateway/gateway';
import {
  FILE_PURPOSES,
  OWN_FILES,
  type DesktopEvent,
  type FilePurpose,
  type OwnFile,
} from '#shared/protocol/desktop';
import { CHANNELS } from './channels';
import { HostLine } from './hostLine';
import { isOwnPage } from './pages';

const call = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal(['connect', 'joined', 'listening']) }),
  z.strictObject({ kind: z.literal('showFile'), name: z.enum(OWN_FILES) }),
  /** The gateway checks the message itself, as it does one from any other terminal. */
  z.strictObject({ kind: z.literal('message'), message: z.unknown() }),
  z.strictObject({
    kind: z.literal('join'),
    link: z.string().nullable(),
    fingerprint: z.string().optional(),
  }),
  z.strictObject({ kind: z.literal('chooseFile'), purpose: z.enum(FILE_PURPOSES) }),
]);
export type Call = z.infer<typeof call>;

interface Machine {
  chooseFile(purpose: FilePurpose): Promise<string | null>;
  showFile(name: OwnFile): void;
}

/** The main window's link to this process. Pop-outs are drawn by that window's script, and have none of their own. */
export class PageLink {
  private window: BrowserWindow | undefined;
  private line: HostLine | undefined;
  /** Events that came before the page was listening. Undefined once it is. */
  private early: DesktopEvent[] | undefined = [];

  get hasJoined(): boolean {
    return Boolean(this.line?.joined);
  }

  attach(window: BrowserWindow, gateway: Gateway, machine: Machine): void {
    const line = new HostLine(gateway, (message) =>
      this.send(CHANNELS.message, message && JSON.stringify(message)),
    );
    this.window = window;
    this.line = line;
    window.webContents.on('did-navigate', () => this.forgetPage());
    window.webContents.on('render-process-gone', () => this.forgetPage());
    window.on('closed', () => this.forgetPage());

    ipcMain.handle(CHANNELS.call, (event, input: unknown) => {
      if (!this.isFromPage(event)) throw new Error('Only the workstation window may call the host.');
      const request = call.parse(input);
      switch (request.kind) {
        case 'connect':
          return line.connect();
        case 'message':
          return line.receive(request.message);
        case 'join':
          return line.join(request.link, request.fingerprint);
        case 'joined':
          return line.joined;
        case 'listening':
          this.early?.forEach((early) => this.send(CHANNELS.event, early));
          return (this.early = undefined);
        case 'chooseFile':
          return machine.chooseFile(request.purpose);
        case 'showFile':
          return machine.showFile(request.name);
      }
    });
  }

  emit(event: DesktopEvent): void {
    if (this.early) this.early.push(event);
    else this.send(CHANNELS.event, event);
  }

  private isFromPage({ sender, senderFrame }: IpcMainInvokeEvent): boolean {
    if (!this.window || this.window.isDestroyed() || sender !== this.window.webContents) return false;
    return senderFrame?.parent === null && isOwnPage(senderFrame.url);
  }

  private send(channel: string, payload: unknown): void {
    if (this.window && !this.window.isDestroyed()) this.window.webContents.send(channel, payload);
  }

  /** A page that is loaded again starts with no subscriptions. */
  private forgetPage(): void {
    this.line?.close();
    this.early ??= [];
  }
}
