// Small descriptions that ask for endless work or output.
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { GenerateError, generate } from '../src/index.ts'
import { description, failure, INTEGER, object, ok, project, ref, STRING } from './support.ts'

const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index))
const mapOf = (length: number, prefix: string, make: (index: number) => unknown) =>
  Object.fromEntries(times(length, (index) => [prefix + index, make(index)]))
const shared = (kind: string) => ({ $ref: `#/components/${kind}/Shared` })
const sharing = (item: object, kind: string, Shared: object) =>
  description(
    mapOf(1000, '/a', () => item),
    {},
    { components: { [kind]: { Shared } } },
  )
const mocking = (schema: object) => description({ '/a': { get: ok(ref('A')) } }, { A: schema })

const run = (input: unknown) => {
  const directory = project({ api: input })
  return generate({ input: join(directory, 'api'), output: join(directory, 'out'), mocks: true })
}

const aliases = times(6, (level) => {
  const properties = times(9, (index) => `p${index}: *a${level}`)
  return `    A${level + 1}: &a${level + 1} { properties: { ${properties.join(', ')} } }`
})
const yaml = (first: string, lines: string[]) =>
  ['openapi: 3.1.0', 'components:', '  schemas:', `    A0: &a0 ${first}`, ...lines].join('\n')
const longMock = mocking({ type: 'array', minItems: 19_000, items: { ...STRING, minLength: 5000 } })
const deepPath = '/a'.repeat(3000)

it.each<[string, unknown, RegExp]>([
  [
    'aliases of aliases',
    yaml('{ type: object }', aliases),
    /api:5:\d+: .*aliases.*limit of [\d,]+ steps/,
  ],
  [
    'aliases of a long key',
    yaml(
      `{ ? ${'k'.repeat(50_000)} : {} }`,
      times(1000, (index) => `    B${index}: { properties: *a0 }`),
    ),
    /api:5:\d+: .*aliases.*limit/,
  ],
  ['a deep path', description({ [deepPath]: { get: {} } }), /api:\d+:\d+: .*limit of 100 segments/],
  [
    'a long path',
    description({ [`/${'{'.repeat(9000)}`]: { get: {} } }),
    /limit of 4000 characters/,
  ],
  [
    'a shared path item',
    sharing(shared('pathItems'), 'pathItems', {
      get: { parameters: times(1000, (index) => ({ name: `p${index}`, in: 'query' })) },
    }),
    /api:\d+:\d+: .*limit of [\d,]+ steps/,
  ],
  [
    'shared words',
    sharing({ get: { parameters: [shared('parameters')] } }, 'parameters', {
      name: 'q',
      in: 'query',
      description: 'word '.repeat(20_000),
    }),
    /GET \/a\d+ .*limit of [\d,]+ characters/,
  ],
  ['a long mock', longMock, /the mock of GET \/a .*limit of [\d,]+ characters/],
  [
    'many mocks',
    description(
      mapOf(500, '/a', () => ({ get: ok(ref('A')) })),
      { A: { type: 'array', minItems: 19_000, items: INTEGER } },
    ),
    /the mock of GET \/a\d+ .*limit/,
  ],
])('refuses %s, and names the limit and the place', async (_, input, message) => {
  const error = await failure(run(input))
  expect(error).toBeInstanceOf(GenerateError)
  expect(error.message).toMatch(message)
})

it('reads a callback that leads back to itself, and a file under many names, once', async () => {
  const post = { callbacks: { again: shared('callbacks') } }
  const components = { callbacks: { Shared: { '{$url}': { post } } } }
  const schemas = mapOf(11_000, 'A', (index) => ({ $ref: `.//api?${index}#/info` }))
  expect(await run(description({ '/a': { post } }, schemas, { components }))).toMatchObject({
    operations: 1,
  })
})

it('gets past a path that is too deep with --exclude', async () => {
  const input = description({ [deepPath]: { get: {} }, '/b': { get: {} } })
  expect((await generate({ input, output: project(), exclude: '/a/**' })).operations).toBe(1)
})

it('gives each of several runs at once a budget of its own', async () => {
  // Each takes about half of what a run may print.
  const large = mocking({ type: 'array', minItems: 200, items: { ...STRING, minLength: 5000 } })
  const outcomes = await Promise.allSettled([large, longMock, large, large].map(run))
  expect(outcomes.map(({ status }) => status)).toEqual([
    'fulfilled',
    'rejected',
    'fulfilled',
    'fulfilled',
  ])
})

it('stays within the limit when each link of a long chain of allOf is a response', async () => {
  const links = Array.from({ length: 3000 }, (_, at) => at)
  const schemas = links.map((at) => [
    `Link${at}`,
    { allOf: [...(at ? [ref(`Link${at - 1}`)] : []), object({ [`own${at}`]: STRING })] },
  ])
  const paths = links.map((at) => [`/link${at}`, { get: ok(ref(`Link${at}`)) }])
  const input = description(Object.fromEntries(paths), Object.fromEntries(schemas))
  const { operations } = await generate({ input, output: project(), check: true })
  expect(operations).toBe(3000)
})
