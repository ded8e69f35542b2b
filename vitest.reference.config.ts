import { defineConfig } from 'vitest/config';

/** Checks against real exchange files, which are not part of the project and are read from ../shared/data. */
export default defineConfig({
  test: { include: ['tests/reference/*.check.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
