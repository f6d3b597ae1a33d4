import { readdirSync, readFileSync } from 'node:fs'
import { posix, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, it } from 'vitest'

const ROOT = fileURLToPath(new URL('../src/', import.meta.url))

/** A folder may import from itself and from the rows above it. */
const LAYERS = [
  ['contracts'],
  ['request'],
  ['response'],
  ['schema'],
  ['zod'],
  ['client'],
  ['middleware', 'paging'],
  ['compat'],
  ['codegen'],
  ['server', 'index.ts'],
  ['integrations'],
]

/** Each source file, with the files that it imports, types included. */
const imports = new Map(
  readdirSync(ROOT, { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test(-d)?)\.ts$/.test(name))
    .map((name) => {
      const file = name.replaceAll(sep, '/')
      const { importedFiles } = ts.preProcessFile(readFileSync(ROOT + file, 'utf8'))
      const targets = importedFiles
        .filter(({ fileName }) => fileName.startsWith('.'))
        .map(({ fileName }) => posix.join(posix.dirname(file), fileName))
      return [file, targets]
    }),
)
const folderOf = (file: string) => file.split('/')[0]!
const rankOf = (file: string) => LAYERS.findIndex((row) => row.includes(folderOf(file)))

it('imports only from the layers below', () => {
  expect(new Set([...imports.keys()].map(folderOf))).toEqual(new Set(LAYERS.flat()))
  const upwards = [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => folderOf(target) !== folderOf(file) && rankOf(target) >= rankOf(file))
      .map((target) => `${file} -> ${target}`),
  )
  expect(upwards).toEqual([])
})

it('has no files that import each other in a circle', () => {
  const circles: string[] = []
  const finished = new Set<string>()
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' -> '))
    else if (!finished.has(file)) {
      for (const target of imports.get(file)!) visit(target, [...trail, file])
      finished.add(file)
    }
  }
  visit('index.ts', [])
  for (const file of imports.keys()) visit(file, [])
  expect(circles).toEqual([])
})
