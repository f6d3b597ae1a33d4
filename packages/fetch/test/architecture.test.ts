import { readdirSync } from 'node:fs'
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
