import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import * as z from 'zod';
import {
  FILE_PURPOSES,
  OWN_FILES,
  type DesktopEvent,
  type FilePurpose,
  type OwnFile,
} from '#shared/protocol/desktop';
import type { HostMessage } from '#shared/protocol/wire';
import { CHANNELS } from './channels';
import type { HostLine } from './hostLine';
import { Outbox } from './outbox';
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

const wait = z.strictObject({ id: z.number(), heard: z.number() });

interface Machine {
  chooseFile(purpose: FilePurpose): Promise<string | null>;
  showFile(name: OwnFile): void;
}

/** The main window's link to this process. Pop-outs are drawn by that window's script, and have none of their own. */
export class PageLink {
  private window: BrowserWindow | undefined;
  private line: HostLine | undefined;
  private readonly outbox = new Outbox();
  /** Events that came before the page was listening. Undefined once it is. */
  private early: DesktopEvent[] | undefined = [];

  attach(window: BrowserWindow, line: HostLine, machine: Machine): void {
    this.window = window;
    this.line = line;
    window.webContents.on('did-navigate', () => this.forgetPage());
    window.webContents.on('render-process-gone', () => this.forgetPage());
    window.on('closed', () => this.forgetPage());

    ipcMain.on(CHANNELS.awaitReply, (event, input: unknown) => {
      const wanted = this.isFromPage(event) ? wait.safeParse(input).data : undefined;
      if (wanted) this.outbox.awaitReply(wanted.id, wanted.heard, (letters) => (event.returnValue = letters));
      else event.returnValue = [];
    });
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

  /** Null tells the page that its line has dropped. */
  deliver(message: HostMessage | null): void {
    this.send(CHANNELS.message, this.outbox.post(message));
  }

  emit(event: DesktopEvent): void {
    if (this.early) this.early.push(event);
    else this.send(CHANNELS.event, event);
  }

  private isFromPage({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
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
