import type { TestProjectConfiguration } from 'vitest/config'

const projects: TestProjectConfiguration[] = [
  {
    test: {
      name: 'fetch',
      include: ['packages/fetch/**/*.test.ts'],
      testTimeout: 30_000,
      typecheck: {
        enabled: true,
        include: ['packages/*/src/**/*.test-d.ts'],
        tsconfig: 'tsconfig.type-tests.json',
      },
    },
  },
  {
    test: {
      name: 'openapi-gen',
      include: ['packages/openapi-gen/**/*.test.ts'],
      // These tests compile what they generate.
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  },
  {
    test: {
      name: 'examples and docs',
      include: ['examples/**/*.test.ts', 'apps/docs/*.test.ts'],
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  },
]

export default projects
