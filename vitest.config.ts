import { defineConfig } from 'vitest/config';

const PURE = 'tests/{exchange,market,shared,soak}/**/*.test.ts';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    // A guard against hangs on a slow machine. Speed is judged by the benchmarks alone.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      // These touch nothing global, so they can share loaded and warmed-up code.
      { extends: true, test: { name: 'pure', include: [PURE], isolate: false } },
      { extends: true, test: { name: 'isolated', include: ['tests/**/*.test.{ts,tsx}'], exclude: [PURE] } },
    ],
  },
});
