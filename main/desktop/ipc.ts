import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import type { Terminal } from '#main/gateway/terminal';
import type { Terminals } from '#main/gateway/terminals';
import type { Workstation } from '#main/gateway/workstation';
import type { DesktopEvent } from '#shared/protocol/desktop';
import { CHANNELS } from './channels';
import { chooseFile } from './dialogs';
import { isOwnPage } from './pages';

const call = z.discriminatedUnion('kind', [
  /** The gateway checks the message itself, as it does one from any other terminal. */
  z.strictObject({ kind: z.literal('message'), message: z.unknown() }),
  z.strictObject({ kind: z.literal('listening') }),
  z.strictObject({ kind: z.literal('chooseFile'), purpose: z.enum(['openSession', 'saveSession']) }),
]);
export type Call = z.infer<typeof call>;

/** The main window's link to the host. Pop-outs are drawn by that window's script, and have no link of their own. */
export class PageLink {
  private window: BrowserWindow | undefined;
  private terminal: Terminal | undefined;
  /** Events that came before the page was listening. Undefined once it is. */
  private early: DesktopEvent[] | undefined = [];

  attach(window: BrowserWindow, terminals: Terminals, workstation: Workstation): void {
    this.window = window;
    window.webContents.on('did-navigate', () => this.forgetPage());
    window.webContents.on('render-process-gone', () => this.forgetPage());
    window.on('closed', () => this.forgetPage());

    ipcMain.handle(CHANNELS.call, (event, input: unknown) => {
      if (!this.isFromPage(event)) throw new Error('Only the workstation window may call the host.');
      const request = call.parse(input);
      switch (request.kind) {
        case 'message':
          this.terminal ??= terminals.connect((message) => this.send(CHANNELS.message, message));
          return this.terminal.receive(request.message);
        case 'listening':
          this.early?.forEach((early) => this.send(CHANNELS.event, early));
          return (this.early = undefined);
        case 'chooseFile':
          return chooseFile(window, request.purpose, workstation.unusedSessionFile());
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
    this.terminal?.close();
    this.terminal = undefined;
    this.early ??= [];
  }
}
