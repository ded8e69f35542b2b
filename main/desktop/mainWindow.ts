import { join } from 'node:path';
import { BrowserWindow, screen } from 'electron';
import type { Log } from '#main/gateway/log';
import type { SettingsFile, WindowPlace } from '#main/gateway/settingsFile';
import { assetPath } from '#main/session/assets';
import { attempt } from '#shared/protocol/refusal';
import { productName } from '../../package.json';
import { SECURE_PREFERENCES } from './pages';

const FIRST_SIZE = { width: 1600, height: 960 };
const MIN_VISIBLE_PIXELS = 100;
/** A page that crashes again this soon is left alone, or it would be reloaded for ever. */
const CRASH_LOOP_MS = 5000;

/** False once the monitor that the window was on has been unplugged. */
function isOnScreen({ x, y, width, height }: WindowPlace): boolean {
  return screen.getAllDisplays().some(({ workArea: area }) => {
    const across = Math.min(x + width, area.x + area.width) - Math.max(x, area.x);
    const down = Math.min(y + height, area.y + area.height) - Math.max(y, area.y);
    return Math.min(across, down) >= MIN_VISIBLE_PIXELS;
  });
}

function firstSize(): { width: number; height: number } {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  return { width: Math.min(width, FIRST_SIZE.width), height: Math.min(height, FIRST_SIZE.height) };
}

export function createMainWindow(settings: SettingsFile, log: Log): BrowserWindow {
  const stored = settings.read().window;
  const { maximized, ...bounds } =
    stored && isOnScreen(stored) ? stored : { ...firstSize(), maximized: false };
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 900,
    minHeight: 560,
    title: `${productName} (simulation)`,
    icon: assetPath('window-icon.png'),
    backgroundColor: '#0e1116',
    webPreferences: { ...SECURE_PREFERENCES, preload: join(__dirname, 'preload.cjs') },
  });
  if (maximized) window.maximize();

  window.on('close', () => {
    const place = { ...window.getNormalBounds(), maximized: window.isMaximized() };
    // Losing the window's place is no reason to keep the app from closing.
    attempt(() => settings.update(() => ({ window: place })));
  });

  window.webContents.on('console-message', (event: object, ...older: unknown[]) => {
    // Older Electrons pass the level, as a number, and the text as further arguments.
    const { level = older[0], message = older[1] } = event as { level?: unknown; message?: unknown };
    if (level === 'error' || level === 3) log.write('Screen:', message);
  });

  // The exchange lives in this process, so a crashed page loses nothing and only needs loading again.
  let crashedAt = -Infinity;
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    log.write(`The window's process ended: ${reason}.`);
    if (performance.now() - crashedAt < CRASH_LOOP_MS) return;
    crashedAt = performance.now();
    setImmediate(() => window.isDestroyed() || window.reload());
  });
  return window;
}
