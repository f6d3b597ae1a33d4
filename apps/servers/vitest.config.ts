import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['*/*.test.ts'],
    globalSetup: 'support/start.ts',
    fileParallelism: false,
    testTimeout: 120_000,
  },
})
