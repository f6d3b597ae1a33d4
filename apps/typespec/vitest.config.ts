import { defineConfig } from 'vitest/config'

export default defineConfig({
  // A worker only waits for the command, so each file can have one.
  test: { include: ['*.test.ts'], maxWorkers: 3, testTimeout: 120_000 },
})
