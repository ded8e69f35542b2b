import type { TerminalMessage } from './wire';

/** What the native menus and the operating system ask of the window. */
export type DesktopEvent =
  /** A menu item was chosen. It names one of the screens' actions. */
  | { type: 'action'; action: string }
  /** Something went wrong outside any request, such as the last session failing to open. */
  | { type: 'problem'; message: string };

export const FILE_PURPOSES = ['openSession', 'saveSession', 'folder', 'pem'] as const;
export type FilePurpose = (typeof FILE_PURPOSES)[number];

export const OWN_FILES = ['log', 'licences'] as const;
export type OwnFile = (typeof OWN_FILES)[number];

/** Why another host could not be joined. With `fingerprint`, it is that nobody vouches for its certificate. */
export interface JoinFailure {
  message: string;
  fingerprint?: string;
}

/** All that the preload gives the page, as `window.sauda`. A browser has none. */
export interface DesktopBridge {
  /** Opens a fresh line to the host: this app's own, or the one that it has joined. False if that fails. */
  connect(): Promise<boolean>;
  send(message: TerminalMessage): void;
  /** Stops the page, for two frames at most, until the reply with this `id` has been passed to `onMessage`. */
  awaitReply(id: number): void;
  /** Each `HostMessage` as JSON text, which crosses to the page far faster than an object. Null: the line dropped. */
  onMessage(listener: (text: string | null) => void): () => void;
  onEvent(listener: (event: DesktopEvent) => void): () => void;
  /** Chooses the host for later lines: another's link, or with null this app's own. */
  join(link: string | null, trustedFingerprint?: string): Promise<JoinFailure | null>;
  /** The link of the host that has been joined, if one has. */
  joined(): Promise<string | null>;
  /** Shows the system's file dialog. Null if it is dismissed. */
  chooseFile(purpose: FilePurpose): Promise<string | null>;
  /** Opens one of the app's own text files in the system's viewer. */
  showFile(name: OwnFile): void;
}
