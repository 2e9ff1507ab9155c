import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/global-setup.ts'],
    // Node loads the built files itself, which is much faster than through Vite.
    server: { deps: { external: [/\/dist\//] } },
    pool: 'forks',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
