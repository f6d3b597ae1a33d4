// The types of a model's schema, which come from the runtime's `/zod` and `/zod-mini`.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, it, onTestFinished } from 'vitest'
import { generate } from '../src/index.ts'
import {
  build,
  compile,
  description,
  FLAVOURS,
  node,
  object,
  ok,
  read,
  ref,
  STRICTEST,
  STRING,
  write,
} from './support.ts'

const RUNTIME = fileURLToPath(new URL('../../fetch', import.meta.url))
const ZOD = realpathSync(new URL('../../../node_modules/zod', import.meta.url))

/** A union of strings, whose schema needs a hint. */
const CODE = {
  anyOf: [
    { ...STRING, format: 'uuid' },
    { ...STRING, maxLength: 3 },
  ],
}
const input = description(
  { '/books': { get: { operationId: 'getBook', ...ok(ref('Book')) } } },
  {
    Address: object({ street: STRING, zip: CODE }, 'street', 'zip'),
    Author: object({ home: ref('Address') }, 'home'),
    Book: object(
      { author: ref('Author'), sequels: { type: 'array', items: ref('Book') } },
      'author',
    ),
  },
)

/** Each type of some source, by name, less its layout and the parameter that only the runtime has. */
function typesIn(source: string): Map<string, string> {
  const code = source
    .replace(/\/\*\*.*?\*\/|\/\/[^\n]*/gs, '')
    .replace(/,\s*File( extends ModelsFile)?| = unknown/g, '')
  const declarations = code.split(/^(?:export )?(?=type |interface |const |function )/m)
  return new Map(
    declarations.flatMap((declaration) => {
      const [, name, body = ''] = /^(?:type|interface) (\w+)(.*)/s.exec(declaration) ?? []
      return name ? [[name, body.replace(/[\s()]/g, '')]] : []
    }),
  )
}

it.each([
  ['classic', 'zod.ts'],
  ['mini', 'zod-mini.ts'],
] as const)('are the same in the runtime as under --models-only, in %s', async (zod, file) => {
  const { directory } = await build(description(), { zod, modelsOnly: true })
  const printed = typesIn(read(directory, 'api/models.ts'))
  const { SchemaOf, ObjectField, ...rest } = Object.fromEntries(printed)
  const shipped = typesIn(read(RUNTIME, 'src/integrations', file))
  expect(Object.fromEntries(shipped)).toMatchObject({ ...rest, HintedSchema: SchemaOf })
  const bases = ['FieldValues', 'FieldMembers'].map((name) => shipped.get(name)?.split('=')[1])
  expect(`<Model,Hint>extends${bases.join()}{}`).toBe(ObjectField)
})

it('take no name from a model, and read the hints of models by name', async () => {
  const names = ['SchemaOf', 'ObjectField', 'ObjectSchema', 'SchemaOfFunction', 'zodTypes']
  const models = Object.fromEntries(names.map((name) => [name, object({ at: ref('Address') })]))
  const usage = `declare const named: generated.SchemaOf<generated.AuthorModel, 'Author'>
    declare const field: generated.ObjectField<generated.AuthorModel, { home: 'Address' }>
    void [named.shape.home.shape.street.max, field.shape.home.shape.street.max]
    // @ts-expect-error: a union of strings is no z.string()
    void named.shape.home.shape.zip.max
    // @ts-expect-error: nor is it here
    void field.shape.home.shape.zip.max`
  const { exports } = await build(
    description({}, { ...input.components.schemas, ...models }),
    {},
    usage,
  )
  expect(Object.keys(exports)).toEqual(expect.arrayContaining([...names.slice(0, -1), 'ZodTypes']))
})

/** A folder that sees none of this repository's packages. */
function emptyFolder(): string {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'fetchtree-')))
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }))
  return directory
}

function link(target: string, directory: string, name: string) {
  const path = join(directory, 'node_modules', name)
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(target, path, 'junction')
}

/** Copies the built runtime into a folder's packages, and gives its path. */
function installRuntime(directory: string): string {
  const path = join(directory, 'node_modules/@fetchtree/fetch')
  for (const part of ['package.json', 'dist'])
    cpSync(join(RUNTIME, part), join(path, part), { recursive: true })
  return path
}

const NODE = { ...STRICTEST, module: 'nodenext', moduleResolution: 'nodenext' }

describe.each(FLAVOURS)('in %s', (zod) => {
  const library = `import { Book, getBook, schemasOf } from 'client'
    import * as z from '${zod === 'mini' ? 'zod/mini' : 'zod'}'
    export const whole = Book
    export const picked = ${zod === 'mini' ? 'z.pick(Book, { author: true })' : 'Book.pick({ author: true })'}
    export const { author, sequels } = Book.shape
    export const { home } = author.shape
    export const list = z.array(author)
    export const response = schemasOf(getBook).response`

  it.each([
    ['module', 'typescript'],
    ['commonjs', 'typescript7'],
  ])(
    'can be exported by a %s library that cannot reach the runtime, on %s',
    async (type, compiler) => {
      // As pnpm lays a workspace out: each package sees only what it depends on.
      const root = emptyFolder()
      const [store, client, app] = [join(root, 'store'), join(root, 'client'), join(root, 'app')]
      link(installRuntime(store), client, '@fetchtree/fetch')
      for (const directory of [store, client, app]) link(ZOD, directory, 'zod')
      link(client, app, 'client')
      const compilerOptions = {
        ...NODE,
        verbatimModuleSyntax: false,
        noEmit: false,
        outDir: 'dist',
      }
      write(root, {
        'client/package.json': { name: 'client', type, exports: './dist/index.js' },
        'client/tsconfig.json': { compilerOptions: { ...compilerOptions, rootDir: 'src' } },
        'app/package.json': { type, dependencies: { client: '*', zod: '*' } },
        'app/tsconfig.json': {
          compilerOptions: { ...compilerOptions, isolatedDeclarations: false },
        },
        'app/library.ts': library,
      })
      await generate({ input, output: join(client, 'src'), zod })
      expect(read(client, 'src/models.ts')).toContain('@fetchtree/fetch/zod')
      await compile(client, compiler)
      await compile(app, compiler)
      expect(read(app, 'dist/library.d.ts')).not.toMatch(/@fetchtree|\bany\b/)
    },
  )
})

it('are declared by the output where the runtime would find another zod', async () => {
  const root = emptyFolder()
  const app = join(root, 'app')
  installRuntime(root)
  link(ZOD, app, 'zod')
  write(root, {
    'node_modules/zod/package.json': { name: 'zod', version: '3.0.0' },
    'node_modules/zod/index.d.ts': 'export {}',
    'app/tsconfig.json': { compilerOptions: STRICTEST },
    'app/form.ts': `import { Address } from './api/index'
      // @ts-expect-error: there is no such field
      void Address.shape.town`,
  })
  await generate({ input, output: join(app, 'api') })
  await compile(app)
})

it('leave the other entries to compile and run where zod is not installed', async () => {
  const directory = emptyFolder()
  installRuntime(directory)
  const compilerOptions = { ...NODE, skipLibCheck: false, noEmit: false }
  write(directory, {
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions },
    'main.ts': `import { createHandler } from '@fetchtree/fetch/server'
      import { createClient } from './api/index.js'
      console.log(typeof createHandler, typeof createClient().books.GET)`,
  })
  await generate({ input, output: join(directory, 'api'), validation: false })
  await compile(directory)
  expect((await node([join(directory, 'main.js')])).stdout).toBe('function function\n')
})
