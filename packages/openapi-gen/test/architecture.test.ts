import { readdirSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { read } from './support.ts'

/** Each import of a package's source: the importing file, and a path from `src` or a package's name. */
function importsOf(source: string) {
  const root = fileURLToPath(new URL(source, import.meta.url))
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /(?<!\.test(-d)?)\.ts$/.test(name),
  )
  return files.flatMap((file) =>
    ts.preProcessFile(read(root, file)).importedFiles.map(({ fileName }) => ({
      file: file.split(sep).join('/'),
      isPackage: !fileName.startsWith('.'),
      target: fileName.startsWith('.')
        ? relative(root, join(root, dirname(file), fileName))
            .split(sep)
            .join('/')
        : fileName,
    })),
  )
}

it('moves data one way through the generator’s stages', () => {
  const SHARED = ['budget.ts', 'json.ts', 'problems.ts', 'generated-files.ts', 'suggest.ts']
  const MAY_IMPORT: Record<string, string[]> = {
    load: [],
    ir: [],
    normalize: ['load', 'ir'],
    passes: ['ir'],
    emit: ['ir'],
    output: [],
    usage: [],
  }
  const stageOf = (path: string) => path.split('/')[0]!
  const edges = importsOf('../src').filter(
    ({ file, isPackage }) => !isPackage && stageOf(file) in MAY_IMPORT,
  )
  expect(new Set(edges.map(({ file }) => stageOf(file)))).toEqual(new Set(Object.keys(MAY_IMPORT)))
  expect(
    edges.filter(
      ({ file, target }) =>
        ![stageOf(file), ...SHARED, ...MAY_IMPORT[stageOf(file)]!].includes(stageOf(target)),
    ),
  ).toEqual([])
})

it('keeps the runtime free of dependencies, and its integrations out of its main entry', () => {
  const edges = importsOf('../../fetch/src')
  const outside = edges.filter(({ file }) => !file.startsWith('integrations/'))
  expect(
    outside.filter(({ isPackage, target }) => isPackage || target.startsWith('integrations/')),
  ).toEqual([])
  expect(
    edges
      .filter(({ isPackage }) => isPackage)
      .map(({ target }) => target)
      .sort(),
  ).toEqual(['@tanstack/query-core', 'msw'])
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
