// Random compositions under every combination of the options that convert, strip or loosen.
// For a longer run: SEEDS=1-50 npm test -- options.test
import { join } from 'node:path'
import fc from 'fast-check'
import { beforeAll, describe, expect, it } from 'vitest'
import { generate } from '../src/index.ts'
import { BIG, BIG_DIGITS, models, NAMES, valueNear } from './options/arbitraries.ts'
import { Reference } from './options/reference.ts'
import {
  compile,
  description,
  EXTRA_OPTIONS,
  FLAVOURS,
  json,
  ok,
  project,
  ref,
  write,
} from './support.ts'

const [FIRST_SEED = 1, LAST_SEED = FIRST_SEED] = (process.env.SEEDS ?? '1').split('-').map(Number)
const SEEDS = Array.from({ length: LAST_SEED - FIRST_SEED + 1 }, (_, at) => FIRST_SEED + at)
const MODELS = 8
const VALUES_PER_MODEL = 14

// Run twice, it would give `<<150>>`. Not run, it would send `<150>`.
const CODEC = `import * as z from 'zod'
export const boxed: z.ZodCodec<z.ZodString, z.ZodType<\`<\${string}>\`>> = z.codec(
  z.string(),
  z.templateLiteral(['<', z.string(), '>']),
  { decode: (text) => \`<\${text}>\` as const, encode: (box) => box.slice(1, -1) },
)`
const MINI_CODEC = CODEC.replace("'zod'", "'zod/mini'").replaceAll('z.Zod', 'z.ZodMini')

const PLAIN_CODEC = `export const boxed = {
  decode: (text: string): \`<\${string}>\` => \`<\${text}>\`,
  encode(box: \`<\${string}>\`): string {
    if (!/^<.*>$/.test(box)) throw new Error('Not a box')
    return box.slice(1, -1)
  },
}`
const CODECS = { classic: CODEC, mini: MINI_CODEC, none: PLAIN_CODEC }

const BOTH = [false, true]
const COMBINATIONS = BOTH.flatMap((openEnums) =>
  (['keep', 'strip', 'reject'] as const).flatMap((unknownKeys) =>
    BOTH.flatMap((dates) =>
      BOTH.flatMap((bigint) =>
        BOTH.map((codec) => ({ openEnums, unknownKeys, dates, bigint, codec })),
      ),
    ),
  ),
)
type Combination = (typeof COMBINATIONS)[number]

interface Trial {
  name: string
  /** The value as JSON, with `BIG` for a big integer. */
  wire: any
  isValid: boolean
}

/** What a client made of a trial. */
interface Result extends Trial {
  options: Combination
  isAccepted: boolean
  data?: unknown
  /** What went over the wire when the data was sent back. Absent if the client refused to. */
  sent?: any
}

function pathsIn(value: unknown, path = ''): string[] {
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .flatMap(([key, member]) => [`${path}/${key}`, ...pathsIn(member, `${path}/${key}`)])
}

const valueAt = (value: any, path: string) =>
  path
    .split('/')
    .slice(1)
    .reduce((inner, key) => inner?.[key], value)

/** Whether any schema for the value itself has `additionalProperties`. */
function mayHoldAnyKey(schema: any, schemas: Record<string, any>): boolean {
  if (!schema) return false
  const target = schemas[schema.$ref?.split('/').at(-1)]
  const applied = [target, schema.allOf, schema.anyOf, schema.oneOf, schema.if].flat()
  return schema.additionalProperties || applied.some((inner) => mayHoldAnyKey(inner, schemas))
}

function sourceOf(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`
  if (value instanceof Date) return `new Date('${value.toISOString()}')`
  if (Array.isArray(value)) return `[${value.map(sourceOf)}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  return `{${Object.entries(value).map(([key, member]) => `${key}: ${sourceOf(member)}`)}}`
}

// The type of exactly one value. Unlike a literal, it may have keys that the target does not list.
const EXACT = `type Exact<T> = T extends Date ? T
  : T extends readonly unknown[] ? { -readonly [K in keyof T]: Exact<T[K]> }
  : T extends object ? { -readonly [K in keyof T]: Exact<T[K]> } & { [K in Exclude<'${NAMES.join("' | '")}', keyof T>]?: never }
  : T
export declare function exact<const T>(value: T): Exact<T>`

async function tryClient(exports: any, options: Combination, trials: Trial[]): Promise<Result[]> {
  let reply = ''
  let sent: string | undefined
  const client = exports.createClient({
    baseUrl: 'http://shop.test',
    async fetch(url: string, init: RequestInit) {
      const request = new Request(url, init)
      if (request.method === 'GET')
        return new Response(reply, { headers: { 'content-type': 'application/json' } })
      sent = await request.text()
      return new Response(null, { status: 204 })
    },
  })
  const results: Result[] = []
  for (const trial of trials) {
    const big = options.bigint ? BIG_DIGITS : String(BIG)
    reply = JSON.stringify(trial.wire).replaceAll(String(BIG), big)
    sent = undefined as string | undefined
    const { ok, data, error } = await client[trial.name].GET.safe()
    if (ok) await client[trial.name].PUT.safe({ body: data })
    else expect(error.name).toBe('FetchValidationError')
    const back = sent && JSON.parse(sent.replaceAll(big, String(BIG)))
    results.push({ ...trial, options, isAccepted: ok, data, sent: back })
  }
  return results
}

const RUNS = SEEDS.flatMap((seed) => [...FLAVOURS, 'none' as const].map((zod) => ({ seed, zod })))
/** By seed. Each later run is compared with that of classic zod. */
const classicResults = new Map<number, Result[][]>()

describe.each(RUNS)('with seed $seed and zod $zod', ({ seed, zod }) => {
  const [schemas] = fc.sample(fc.noBias(models(MODELS)), { seed, numRuns: 1 }) as [any]
  const response = new Reference(schemas, 'secret')
  const request = new Reference(schemas, 'created')
  const directory = project({ 'codec.ts': CODECS[zod], 'exact.ts': EXACT })
  const results: Result[][] = []
  const resultsOf = (options: Combination) =>
    results.find((list) => JSON.stringify(list[0]!.options) === JSON.stringify(options))!
  const accepted = () => results.flat().filter(({ isAccepted }) => isAccepted)
  /** The shortest failure, with its schema, is easier to read than all. */
  const expectNone = (failures: Result[]) => {
    const [first] = failures.sort((a, b) => pathsIn(a.wire).length - pathsIn(b.wire).length)
    expect(first && sourceOf({ ...first, schema: schemas[first.name] })).toBeUndefined()
  }

  beforeAll(async () => {
    const names = Object.keys(schemas)
    const trials = names.flatMap((name) =>
      fc
        .sample(valueNear(schemas[name], schemas), { seed, numRuns: VALUES_PER_MODEL })
        .map((wire): Trial => ({ name, wire, isValid: response.accepts(name, wire) })),
    )
    const paths = names.map((name) => [
      `/${name}`,
      { get: ok(ref(name)), put: { requestBody: json(ref(name)), responses: { 204: {} } } },
    ])
    const input = description(Object.fromEntries(paths), schemas)
    for (const [index, options] of COMBINATIONS.entries()) {
      const { bigint, codec, ...rest } = options
      const output = join(directory, `api${index}`)
      await generate({
        input,
        output,
        tsNocheck: 'never',
        zod,
        validator: zod === 'none' ? 'builtin' : 'zod',
        ...EXTRA_OPTIONS,
        ...rest,
        int64: bigint ? 'bigint' : 'number',
        codecs: codec ? { decimal: { from: join(directory, 'codec.ts'), name: 'boxed' } } : {},
      })
      results.push(await tryClient(await import(join(output, 'index.ts')), options, trials))
    }
    if (zod === 'classic') classicResults.set(seed, results)
  }, 300_000)

  it('gives the verdict of Ajv', () => {
    const closed = results.flat().filter(({ options }) => !options.openEnums)
    expectNone(
      closed.filter(
        ({ options, isAccepted, isValid }) =>
          options.unknownKeys !== 'reject' && isAccepted !== isValid,
      ),
    )
    expect(new Set(closed.map(({ isValid }) => isValid))).toEqual(new Set(BOTH))
  })

  if (zod !== 'classic')
    it('gives the verdicts and the values of classic zod', () => {
      const expected = classicResults.get(seed)!.flat()
      const outcomeOf = ({ isAccepted, data, sent }: Result) => ({ isAccepted, data, sent })
      expect(results.flat().map(outcomeOf)).toEqual(expected.map(outcomeOf))
    })

  it('lets no conversion and no stripping change a verdict', () => {
    for (const list of results) {
      const { openEnums, unknownKeys } = list[0]!.options
      const plain = resultsOf({
        openEnums,
        unknownKeys: unknownKeys === 'strip' ? 'keep' : unknownKeys,
        dates: false,
        bigint: false,
        codec: false,
      })
      expectNone(list.filter(({ isAccepted }, at) => isAccepted !== plain[at]!.isAccepted))
    }
  })

  it('accepts with open enums all that is valid', () => {
    expectNone(
      results
        .flat()
        .filter(
          ({ options, isValid, isAccepted }) =>
            options.unknownKeys !== 'reject' && isValid && !isAccepted,
        ),
    )
  })

  it('rejects a value exactly for the keys that it would strip', () => {
    for (const list of results.filter(([first]) => first!.options.unknownKeys === 'reject')) {
      const stripped = resultsOf({ ...list[0]!.options, unknownKeys: 'strip' })
      expectNone(
        list.filter(({ wire, isAccepted }, at) => {
          const other = stripped[at]!
          // A property of the other direction is stripped, but not rejected.
          if (JSON.stringify(wire).includes('secret')) return false
          const isWhole = pathsIn(other.data).length === pathsIn(wire).length
          return isAccepted !== (other.isAccepted && isWhole)
        }),
      )
    }
  })

  it('loses no declared property, and strips what nothing declares', () => {
    const valid = accepted().filter(({ isValid }) => isValid)
    expectNone(
      valid.filter(({ name, wire, data, options }) => {
        const kept =
          options.unknownKeys === 'strip' ? response.declaredPaths(name, wire) : pathsIn(wire)
        return kept.some((path) => valueAt(data, path) === undefined)
      }),
    )
    const isListed = ({ name }: Result) => !mayHoldAnyKey(schemas[name], schemas)
    const stripped = valid.filter(({ options }) => options.unknownKeys === 'strip')
    expectNone(stripped.filter(isListed).filter(({ data }) => Object(data).extra))
  })

  it('sends back the wire value that it received', () => {
    const known = new Map<unknown, boolean>()
    const isSameBothWays = (name: string, wire: unknown) => {
      const isSame =
        known.get(wire ?? name) ??
        (request.accepts(name, wire) &&
          request.branches(name, wire) === response.branches(name, wire))
      known.set(wire ?? name, isSame)
      return isSame
    }
    const sendable = accepted().filter(({ name, wire, data, isValid, options }) => {
      // Requests have closed enums, so they know no branch that only an unlisted value led to.
      const closed = resultsOf({ ...options, openEnums: false }).find(
        (other) => other.wire === wire,
      )
      if (sourceOf(closed!.data) !== sourceOf(data)) return false
      const isWhole = pathsIn(data).length === pathsIn(wire).length
      // A required one-way property can make a value match other branches on its way back.
      return isValid && isWhole && isSameBothWays(name, wire)
    })
    expectNone(
      sendable.filter(({ name, wire, sent, options }) => {
        if (sent === undefined) return options.unknownKeys !== 'reject'
        const kept =
          options.unknownKeys === 'strip' ? request.declaredPaths(name, wire) : pathsIn(wire)
        const isChanged = (path: string) =>
          typeof valueAt(wire, path) !== typeof valueAt(sent, path) ||
          (typeof valueAt(wire, path) !== 'object' && valueAt(wire, path) !== valueAt(sent, path))
        return [...kept, ...pathsIn(sent)].some(isChanged)
      }),
    )
    expect(sendable.length).toBeGreaterThan(COMBINATIONS.length * 5)
  })

  it('gives values of the TypeScript type', async () => {
    for (const [index, list] of results.entries()) {
      const lines = list
        .filter(({ isAccepted }) => isAccepted)
        .map(({ name, data }) => `void (exact(${sourceOf(data)}) satisfies api.${name}Model)`)
      const imports = `import type * as api from './api${index}/models'\nimport { exact } from './exact'`
      write(directory, { [`values${index}.ts`]: [imports, ...lines].join('\n') })
    }
    await compile(directory)
  })
})
