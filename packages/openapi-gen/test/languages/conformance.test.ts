// A small part of what `npm run languages --prefix apps/bench` does on every description.
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { load } from 'js-yaml'
import { describe, expect, it } from 'vitest'
import { checkLanguages } from '../../../../apps/bench/src/languages/check.ts'
import { project, read } from '../support.ts'
import { HAS_GO, HAS_PYTHON } from './support.ts'

const { CONFORMANCE_DIR = '' } = process.env

async function expectToPass(path: string) {
  const directory = project({ 'api.json': load(read(path)) })
  const result = await checkLanguages(join(directory, 'api.json'), directory, { withSamples: true })
  expect([result.problems, result.failures]).toEqual([[], []])
  expect(Math.min(result.counts['Python: typed']!, result.counts['Go: equal']!)).toBeGreaterThan(5)
}

describe.skipIf(!HAS_PYTHON || !HAS_GO)('both languages take samples of each model', () => {
  it('in the example', async () => {
    const example = '../../../../examples/generated-client/openapi.yaml'
    await expectToPass(fileURLToPath(new URL(example, import.meta.url)))
  })

  it.skipIf(!CONFORMANCE_DIR).each(['petstore', 'discriminators', 'polymorphism'])(
    'in %s',
    async (name) => {
      await expectToPass(join(CONFORMANCE_DIR, `descriptions/readme/3.0/${name}.json`))
    },
  )
})
