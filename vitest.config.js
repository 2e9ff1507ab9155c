import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/global-setup.ts'],
    // Node loads the built files itself, which is much faster than through Vite.
    server: { deps: { external: [/\/dist\//] } },
    pool: 'forks',
    // Two even on two cores, as many tests wait for processes and timers.
    maxWorkers: Math.min(4, Math.max(2, availableParallelism() - 1)),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
