import { getOrCreate } from '../../contracts/memoize.ts'
import type { ZodDefinition, ZodSchema } from '../../zod/internals.ts'
import { itemSchemaOf, propertySchemaOf, run } from '../../zod/run.ts'
import { ANYTHING, type Kind, type Shape } from './shape.ts'
import { branchesOf, inChecks, present } from './zod-graph.ts'

/** The internals that only a server reads. */
type Internals = ZodSchema['_zod'] & {
  values?: Set<unknown>
  bag?: { Class?: { name: string } }
}

const KINDS: Readonly<Record<string, Kind>> = {
  string: 'string',
  template_literal: 'string',
  number: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  date: 'date',
  null: 'null',
  nullable: 'null',
  file: 'file',
  array: 'array',
  tuple: 'array',
  object: 'object',
  record: 'object',
}

function kindsOf(schema: ZodSchema): Kind[] {
  const { def, values = [], bag } = schema._zod as Internals
  if (def.type === 'enum' || def.type === 'literal')
    return [...values].flatMap((value) => KINDS[value === null ? 'null' : typeof value] ?? [])
  if (/^(Blob|File)$/.test(bag?.Class?.name ?? '')) return ['file']
  return [KINDS[def.type] ?? []].flat()
}

/** All the schemas that may judge a value as it comes off the wire. */
function expand(schemas: readonly ZodSchema[]): ZodSchema[] {
  const found = new Set(schemas)
  for (const schema of found) {
    const { def } = schema._zod
    // What a pipe leads into sees another value, unless the first half only looks at a tag.
    const halves = def['~composed'] ? [] : [def.in, def.in?._zod.def.shape && def.out]
    for (const next of [...branchesOf(schema), ...present(halves)]) found.add(next)
  }
  return [...found]
}

function membersOf(def: ZodDefinition, key: string | number): ZodSchema[] {
  if (typeof key === 'number') return present([itemSchemaOf(def, key)])
  return [
    ...present([propertySchemaOf(def, key)]),
    ...inChecks(def, (each) => each.ofProperty?.(key) ?? [each.otherProperties]),
  ]
}

function isMap(def: ZodDefinition): boolean {
  const rest = def.catchall?._zod.def.type
  if (rest === 'unknown') return Object.keys(def.shape ?? {}).length === 0
  return def.type === 'record' || (rest !== undefined && rest !== 'never')
}

/** The shape of a value to which any of these zod schemas may apply. */
export function zodShape(...schemas: ZodSchema[]): Shape {
  if (schemas.length === 0) return ANYTHING
  const all = expand(schemas)
  const definitions = all.map(({ _zod }) => _zod.def)
  const names = new Set(definitions.flatMap(({ shape = {} }) => Object.keys(shape)))
  const tupleLength = Math.max(...definitions.map(({ items = [] }) => items.length))
  const members = new Map<string | number, Shape>()
  const build = (key: string | number) =>
    zodShape(...definitions.flatMap((def) => membersOf(def, key)))

  return {
    kinds: new Set(all.flatMap(kindsOf)),
    names: [...names],
    isMap: definitions.some(isMap),
    isRequired: schemas.every(({ _zod }) => !_zod.optin),
    member(key) {
      // Other keys are the client's choice, so keeping their shapes would take memory without end.
      if (typeof key === 'string' && !names.has(key)) return build(key)
      const slot = typeof key === 'number' ? Math.min(key, tupleLength) : key
      return getOrCreate(members, slot, build)
    },
    accepts: (value) =>
      schemas.some((schema) => {
        const result = run(schema, value, 'decode')
        return result instanceof Promise || result.issues.length === 0
      }),
  }
}
