import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    globalSetup: 'scripts/set-up/before-tests.mjs',
    include: ['packages/*/test/**/*.test.ts', 'scripts/test/**/*.test.ts'],
    // Generous, so that a slow or busy machine fails no test: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})
