import { defineConfig, type Plugin } from 'vitest/config'

/** Vitest always adds the `development` condition, which selects a build of micromark that is never shipped. */
const shippedBuilds: Plugin = {
  name: 'shipped-builds',
  configResolved({ ssr, environments }) {
    for (const { resolve } of [ssr, environments.ssr]) resolve.conditions = ['node']
  },
}

export default defineConfig({
  plugins: [shippedBuilds],
  test: {
    globalSetup: 'scripts/set-up/before-tests.mjs',
    // It is ready to run, and too large to transform for each test file.
    server: { deps: { external: [/core\/generated\//] } },
    // The default leaves one core free, which on a machine of two is half of it.
    maxWorkers: '100%',
    include: ['packages/*/test/**/*.test.ts', 'scripts/test/**/*.test.ts'],
    // Generous, so that a slow or busy machine fails no test: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})
