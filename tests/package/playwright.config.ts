import { defineConfig } from '@playwright/test';

/** Tests of what is handed to users: the unpacked app in release/, and the package as npm installs it. */
export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../../test-results',
  timeout: 600_000,
  expect: { timeout: 30_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
