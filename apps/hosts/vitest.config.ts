import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['*/*.test.ts'],
    // Each file starts a browser, a compiler or a server of its own.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
})
