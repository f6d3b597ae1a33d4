import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { describe, expect, it } from 'vitest'
import { circlesIn, importsOf } from '../../fetch/test/imports.ts'
import { read } from './support.ts'

describe('the generator', () => {
  // For each file, where it takes a function from that both packages need. The build inlines it.
  const BORROWED: Record<string, string> = {
    'shared/json.ts': '../../fetch/src/schema/fingerprint.ts',
    'ir/runtime.ts': '../../fetch/src/schema/',
    'learn/privacy.ts': '../../fetch/src/middleware/har/secret-names.ts',
    'normalize/media-types.ts': '../../fetch/src/contracts/media-type.ts',
  }
  const edges = importsOf(new URL('../src', import.meta.url)).filter(
    ({ file, target, isPackage }) =>
      !isPackage && !(file in BORROWED && target.startsWith(BORROWED[file]!)),
  )
  const stageOf = (path: string) => path.split('/')[0]!

  it('moves data one way through its stages', () => {
    const MAY_IMPORT: Record<string, string[]> = {
      shared: [],
      load: [],
      ir: [],
      normalize: ['load', 'ir'],
      passes: ['ir'],
      emit: ['ir'],
      output: [],
      learn: ['options', 'load', 'normalize', 'ir', 'passes', 'output'],
      usage: [],
      options: ['emit', 'output'],
      targets: ['options', 'normalize', 'ir', 'passes', 'usage', 'emit', 'output'],
      'generate.ts': ['options', 'load', 'normalize', 'targets', 'output'],
      'index.ts': ['generate.ts', 'options', 'emit'],
      cli: ['generate.ts', 'targets', 'learn', 'options', 'output', '..'],
    }
    expect(readdirSync(new URL('../src', import.meta.url)).sort()).toEqual(
      Object.keys(MAY_IMPORT).sort(),
    )
    const isAllowed = (from: string, to: string) =>
      [from, 'shared', ...MAY_IMPORT[from]!].includes(to)
    expect(edges.filter(({ file, target }) => !isAllowed(stageOf(file), stageOf(target)))).toEqual(
      [],
    )
  })

  it('has no files that import each other in a circle', () => {
    expect(circlesIn(edges)).toEqual([])
  })

  it('prints a client from the client’s view alone', () => {
    const readers = edges.filter(({ target }) => target === 'ir/described.ts')
    expect(new Set(readers.map(({ file }) => stageOf(file)))).toEqual(
      new Set(['normalize', 'passes', 'learn']),
    )
  })
})

it('keeps the runtime free of dependencies, and its integrations out of its main entry', () => {
  const edges = importsOf(new URL('../../fetch/src', import.meta.url))
  const outside = edges.filter(({ file }) => !file.startsWith('integrations/'))
  expect(
    outside.filter(({ isPackage, target }) => isPackage || target.startsWith('integrations/')),
  ).toEqual([])
  expect(
    edges
      .filter(({ isPackage }) => isPackage)
      .map(({ target }) => target)
      .sort(),
  ).toEqual(['@tanstack/query-core', 'msw', 'zod', 'zod/mini'])
})

it('gives the root package, which an install from the repository gets, what both packages need', () => {
  const manifestOf = (path: string) =>
    JSON.parse(read(fileURLToPath(new URL(path, import.meta.url)), 'package.json'))
  const [root, runtime, generator] = ['../../..', '../../fetch', '..'].map(manifestOf)
  expect(root.dependencies).toEqual(generator.dependencies)
  expect(root.peerDependencies).toEqual({
    ...runtime.peerDependencies,
    ...generator.peerDependencies,
  })
  expect(Object.keys(root.exports)).toEqual(expect.arrayContaining(Object.keys(runtime.exports)))
})
