import type { HostMessage, TerminalMessage } from './wire';

/** What the native menus and the operating system ask of the window. */
export type DesktopEvent =
  /** A menu item was chosen: `session.new`, `session.open`, `session.saveAs`, `help.keys`. */
  | { type: 'action'; action: string }
  /** Something went wrong outside any request, such as the last session failing to open. */
  | { type: 'problem'; message: string };

/** All that the preload gives the page, as `window.sauda`. A browser has none. */
export interface DesktopBridge {
  send(message: TerminalMessage): void;
  onMessage(listener: (message: HostMessage) => void): () => void;
  onEvent(listener: (event: DesktopEvent) => void): () => void;
  /** Shows the system's file dialog. Null if it is dismissed. */
  chooseFile(purpose: 'openSession' | 'saveSession'): Promise<string | null>;
}
