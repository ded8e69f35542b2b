import { defineConfig } from '@playwright/test';
import type { WorkstationOptions } from './tests/e2e/support/workstation';

const shell = process.env.SAUDA_SHELL === 'chromium' ? 'chromium' : 'electron';

export default defineConfig<WorkstationOptions>({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  // Guards against hangs on a slow machine. Speed is judged by the benchmarks alone.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  // Windows on one display would take the keyboard from each other.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Every test runs in one shell. Those marked @browser run in Chromium as well.
  projects: [
    {
      name: shell,
      use: { shell },
      testIgnore: shell === 'chromium' ? ['desktop.spec.ts', 'class.spec.ts', 'workstation.spec.ts'] : [],
    },
    ...(shell === 'electron'
      ? [{ name: 'chromium', use: { shell: 'chromium' as const }, grep: /@browser/ }]
      : []),
  ],
});
