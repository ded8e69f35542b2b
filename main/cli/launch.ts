import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { serve } from './serve';
import { onStopSignal } from './signals';

const PACKAGE_FOLDER = join(__dirname, '../..');
const DOWNLOAD_TIMEOUT_MS = 180_000;
/** An app that fails sooner than this never showed its window. */
const START_UP_MS = 10_000;

const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

function isElectronInstalled(): boolean {
  try {
    return Boolean(createRequire(join(PACKAGE_FOLDER, 'package.json')).resolve('electron'));
  } catch {
    return false;
  }
}

/** The electron package downloads its binary when first asked for it, so it is asked where it can be timed out. */
function findElectron(): string | undefined {
  const { stdout, status } = spawnSync(process.execPath, ['--print', 'require("electron")'], {
    cwd: PACKAGE_FOLDER,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  const binary = status === 0 ? stdout.trim().split('\n').at(-1) : undefined;
  return binary && existsSync(binary) ? binary : undefined;
}

/** Runs the desktop app until it quits. False if it could not start. */
function runDesktop(electron: string): Promise<boolean> {
  // Chromium refuses to run its sandbox as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  // An editor built on Electron may leave this set in its terminal, and it would turn the app into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(electron, [...flags, PACKAGE_FOLDER], { env, stdio: 'inherit' });
  const began = performance.now();
  let stopping = false;
  onStopSignal(() => {
    stopping = true;
    child.kill();
  });
  return new Promise((resolve) => {
    child.on('error', () => resolve(false));
    child.on('exit', (status) => {
      const started = stopping || status === 0 || performance.now() - began > START_UP_MS;
      if (started && !stopping) process.exitCode = status ?? 1;
      resolve(started);
    });
  });
}

function openBrowser(link: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [command = 'xdg-open', ...options] = openers[process.platform] ?? [];
  // The link has been printed, so a machine with no browser to open loses nothing.
  spawn(command, [...options, link], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

async function whyNotDesktop(): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display';
  if (!isElectronInstalled()) return 'Electron is not installed';
  console.error('Opening Sauda TWS. The first time, this downloads Electron.');
  const electron = findElectron();
  if (!electron) return "Electron's binary is not installed and could not be downloaded";
  return (await runDesktop(electron)) ? undefined : 'Electron could not start';
}

/** Plain `sauda`: the desktop app where it can run, and otherwise the same workstation in a browser. */
export async function launch(): Promise<void> {
  const obstacle = await whyNotDesktop();
  if (obstacle === undefined) return;
  console.error(`${obstacle}, so the workstation is being served to a browser instead.`);
  const link = await serve();
  if (hasDisplay()) openBrowser(link);
}
