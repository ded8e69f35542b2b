import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { _electron, chromium, type ElectronApplication, type Page } from '@playwright/test';
import { connect, startServe } from '../../support/serve';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const CLI = `${ROOT}dist/main/cli.cjs`;
export const WINDOW_SIZE = { width: 1366, height: 768 };

const SYSTEM_CHROMIUM = '/usr/bin/chromium';

/** One run of the workstation, from launch to a clean exit. */
export interface Shell {
  page: Page;
  app?: ElectronApplication;
  request(command: object): Promise<unknown>;
  close(): Promise<void>;
}

/** `watch` sees each page as early as it can be had. */
type Launcher = (home: string, watch: (page: Page) => void) => Promise<Shell>;

/** Runs in the page. It borrows the page's own line, so it takes the operator's role for just this request. */
async function requestAsOperator(command) {
  const send = (message) =>
    new Promise((resolve) => {
      const id = crypto.randomUUID();
      const stop = window.sauda.onMessage((received) => {
        const { id: repliedTo, ...reply } = JSON.parse(received) ?? {};
        if (repliedTo !== id) return;
        stop();
        resolve(reply);
      });
      window.sauda.send({ ...message, id });
    });
  const { role, member, user } = (await send({ type: 'query.terminal' })).result;
  if (role === 'operator') return send(command);
  send({ type: 'terminal.actAs', role: 'operator' });
  const reply = send(command);
  await send({ type: 'terminal.actAs', role, member, user: user || undefined });
  return reply;
}

export function launchBrowser() {
  const executablePath =
    process.env.CHROMIUM_PATH ?? (existsSync(SYSTEM_CHROMIUM) ? SYSTEM_CHROMIUM : undefined);
  return chromium.launch({ executablePath });
}

export const launchElectron: Launcher = async (home, watch) => {
  const app = await _electron.launch({
    executablePath: createRequire(import.meta.url)('electron'),
    args: [...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), ROOT],
    env: { ...process.env, SAUDA_HOME: home },
  });
  app.on('window', watch);
  app.windows().forEach(watch);
  const page = await app.firstWindow();
  await page.waitForURL('sauda://app/');
  const request = (command) => page.evaluate(requestAsOperator, command);
  return { page, app, request, close: () => app.close() };
};

export const launchChromium: Launcher = async (home, watch) => {
  const server = await startServe(CLI, home);
  try {
    const client = await connect(server.link);
    const browser = await launchBrowser();
    const context = await browser.newContext({ viewport: WINDOW_SIZE });
    context.on('page', watch);
    const page = await context.newPage();
    await page.goto(server.link);
    const close = async () => {
      await browser.close();
      await server.stop();
    };
    return { page, request: client.request, close };
  } catch (error) {
    await server.stop();
    throw error;
  }
};
