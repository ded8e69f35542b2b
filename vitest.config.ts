import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
    // A guard against hangs on a slow machine. Speed is judged by the benchmarks alone.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
