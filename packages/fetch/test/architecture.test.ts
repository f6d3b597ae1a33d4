import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { circlesIn, importsOf } from './imports.ts'

const SOURCE = new URL('../src/', import.meta.url)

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

const imports = importsOf(SOURCE).filter(({ isPackage }) => !isPackage)
const folderOf = (file: string) => file.split('/')[0]!
const rankOf = (file: string) => LAYERS.findIndex((row) => row.includes(folderOf(file)))

it('imports only from the layers below', () => {
  const folders = readdirSync(SOURCE).filter((name) => !name.includes('.test'))
  expect(new Set(folders)).toEqual(new Set(LAYERS.flat()))
  const upwards = imports.filter(
    ({ file, target }) => folderOf(target) !== folderOf(file) && rankOf(target) >= rankOf(file),
  )
  expect(upwards).toEqual([])
})

it('has no files that import each other in a circle', () => {
  expect(circlesIn(imports)).toEqual([])
})

it('lets nothing but the main entry import what only stored clients call', () => {
  const users = imports.filter(
    ({ file, target }) => folderOf(target) === 'compat' && folderOf(file) !== 'compat',
  )
  expect(new Set(users.map(({ file }) => file))).toEqual(new Set(['index.ts']))
})

const sources = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
  .filter((name) => /(?<!\.test(-d)?)\.ts$/.test(name))
  .map((name) => name.replaceAll('\\', '/'))
  .map((file) => ({ file, text: readFileSync(new URL(file, SOURCE), 'utf8') }))

it('touches zod’s internals only in its adapter, and for stored clients', () => {
  const users = sources.filter(({ text }) => text.includes('_zod'))
  expect(new Set(users.map(({ file }) => folderOf(file)))).toEqual(new Set(['zod', 'compat']))
})

it('lists each key that starts with a tilde in ARCHITECTURE.md, and no other', () => {
  const keysIn = (text: string) => new Set(text.match(/(?<=['`])~[a-zA-Z]+(?=['`])/g))
  const listed = readFileSync(new URL('../../../ARCHITECTURE.md', import.meta.url), 'utf8')
  expect(keysIn(listed)).toEqual(keysIn(sources.map(({ text }) => text).join()))
})
