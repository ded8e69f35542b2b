import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type ElectronApplication, type Page } from '@playwright/test';
import type { Reply, RequestOf, RequestType } from '#shared/protocol/requests';
import { CLI, launchChromium, launchElectron, WINDOW_SIZE, type Shell } from './shells';

/** The fields of `session.start`, the clock's pace, and commands to run before the workstation opens. */
type StartingSession = Partial<RequestOf<'session.start'>> & {
  paused?: boolean;
  speed?: number;
  commands?: object[];
};

export interface WorkstationOptions {
  shell: 'electron' | 'chromium';
  /** Null is a real first launch, with nothing in the data folder. */
  session: StartingSession | null;
}

export interface Workstation {
  /** The main window. It is another page after each restart. */
  readonly page: Page;
  /** Only under Electron. */
  readonly app: ElectronApplication | undefined;
  /** This test's own data folder. */
  readonly home: string;
  /** Quits, runs `whileClosed`, and launches again. */
  restart(whileClosed?: () => void): Promise<Page>;
  /** Sends a request as the operator, past the screens. */
  request<Type extends RequestType>(request: RequestOf<Type> & { type: Type }): Promise<Reply<Type>>;
}

const USUAL_SESSION = { date: '2023-10-03', time: '10:00:00', seed: 1, desk: {} };

export function prepareHome(home: string, session: StartingSession): void {
  const { paused, speed, commands = [], ...start } = session;
  const file = join(home, 'test.sauda');
  const script = [
    { type: 'session.start', ...USUAL_SESSION, ...start, file },
    { type: 'clock.set', paused, speed },
    ...commands,
  ];
  const input = script.map((command) => JSON.stringify(command)).join('\n');
  const replies = execFileSync(process.execPath, [CLI, 'run', '-'], {
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  expect(replies.split('\n').filter((reply) => reply.startsWith('{"ok":false'))).toEqual([]);

  const window = { x: 0, y: 0, ...WINDOW_SIZE, maximized: false };
  writeFileSync(join(home, 'settings.json'), JSON.stringify({ format: 1, recentSessions: [file], window }));
}

/** The same workstation under Electron and in Chromium. An uncaught error or a CSP violation fails the test. */
export const test = base.extend<WorkstationOptions & { workstation: Workstation }>({
  shell: ['electron', { option: true }],
  session: [{}, { option: true }],

  workstation: async ({ shell, session }, use, testInfo) => {
    const home = mkdtempSync(join(tmpdir(), 'sauda-e2e-'));
    const pageErrors: string[] = [];
    const watch = (page: Page) => {
      page.on('pageerror', (error) => pageErrors.push(error.stack ?? error.message));
      page.on('console', (line) => {
        if (line.type() === 'error' && /Content.Security.Policy/.test(line.text()))
          pageErrors.push(line.text());
      });
    };

    let running: Shell | undefined;
    const launch = async () => {
      running = await (shell === 'electron' ? launchElectron : launchChromium)(home, watch);
      await running.page.locator('[data-ready]').waitFor({ state: 'attached', timeout: 60_000 });
      return running.page;
    };

    try {
      if (session) prepareHome(home, session);
      await launch();
      await use({
        get page() {
          return running.page;
        },
        get app() {
          return running.app;
        },
        home,
        request: (request) => running.request(request),
        async restart(whileClosed) {
          await running.close();
          running = undefined;
          whileClosed?.();
          return launch();
        },
      });
      if (testInfo.status !== testInfo.expectedStatus) {
        await running?.page.screenshot({ path: testInfo.outputPath('failure.png') });
      }
    } finally {
      await running?.close();
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    }
    expect(pageErrors).toEqual([]);
  },
});

export { expect };
