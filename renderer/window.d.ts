import type { DesktopBridge } from '#shared/protocol/desktop';

declare global {
  interface Window {
    /** Present in the desktop app, absent in a browser. */
    sauda?: DesktopBridge;
  }
}
