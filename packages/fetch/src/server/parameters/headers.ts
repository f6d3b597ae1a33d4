import type { Issue } from '../../contracts/errors.ts'
import type { ZodSchema } from '../../zod/internals.ts'
import { errorOf, run } from '../../zod/run.ts'
import { readValues, shapeOf } from '../schema/read-values.ts'
import type { Shape } from '../schema/shape.ts'
import { issuesOf, type ParseResult } from '../schema/validate.ts'
import { zodSchemaOf } from '../schema/zod-graph.ts'
import { zodShape } from '../schema/zod-shape.ts'
import { fromDelimited } from './delimited.ts'
import { noDecoding } from './escapes.ts'
import type { LocationRules } from './location.ts'
import { SIMPLE, syntaxesOf } from './syntax.ts'

const isHeaderName = (name: string | symbol): name is string =>
  typeof name === 'string' && /^[\w!#-'*+.^`|~-]+$/.test(name)

const findIn = ({ headers }: { headers: Headers }, name: string | symbol): string | undefined =>
  (isHeaderName(name) ? headers.get(name) : null) ?? undefined

const VIEW: ProxyHandler<{ headers: Headers }> = {
  get: (target, name) => Reflect.get(Object.prototype, name) ?? findIn(target, name),
  has: (target, name) => findIn(target, name) !== undefined,
  ownKeys: ({ headers }) => [...new Set(headers.keys())],
  getOwnPropertyDescriptor(target, name) {
    const value = findIn(target, name)
    return value === undefined ? undefined : { value, enumerable: true, configurable: true }
  },
}

/** All of a request's headers as an object, in which a name has no case. */
export function headerView(headers: Headers): object {
  return new Proxy({ headers }, VIEW)
}

/**
 * Generated code lets a call give any header as text, by a last branch that takes every string.
 * This is a header's schema without that branch, or nothing if it has none.
 */
function withoutTextBranch({ _zod: { def, constr } }: ZodSchema): ZodSchema | undefined {
  const inner = def['~composed']?.schema ?? def.innerType
  if (inner) return withoutTextBranch(inner)
  const last = def.options?.at(-1)?._zod.def
  if (last?.type !== 'string' || last.checks?.length || 'format' in last) return undefined
  const options = def.options?.slice(0, -1) ?? []
  return options.length > 1 ? new constr({ ...def, options }) : options[0]
}

/** A header that is only text gets no such branch, so there the last one is the description's own. */
function isText({ kinds }: Shape): boolean {
  return [...kinds].every((kind) => kind === 'string' || kind === 'date' || kind === 'null')
}

/** The schemas that the description gives to the headers that are not plain text. */
function describedSchemasOf({ validator }: LocationRules): Map<string, ZodSchema> {
  const shape = zodSchemaOf(validator)?._zod.def.shape ?? {}
  return new Map(
    Object.entries(shape).flatMap(([name, schema]) => {
      const described = withoutTextBranch(schema)
      return described && !isText(zodShape(described)) ? [[name, described] as const] : []
    }),
  )
}

/** Reads the headers that a validator declares, under the names as it spells them. */
export function headersReader(
  rules: LocationRules,
  isGenerated: boolean,
): (headers: Headers) => Promise<ParseResult> {
  const { validator, source, filter } = rules
  const syntaxes = new Map(
    [...syntaxesOf(rules.styles)].map(([name, syntax]) => [name.toLowerCase(), syntax]),
  )
  const described = isGenerated ? describedSchemasOf(rules) : new Map<string, ZodSchema>()
  const shapes = new Map([...described].map(([name, schema]) => [name, zodShape(schema)]))

  const read = (headers: Headers, group: Shape): Record<string, unknown> => {
    const isMap = validator && shapeOf(validator)?.isMap
    const names = isMap ? new Set([...headers.keys(), ...group.names]) : group.names
    const entries = [...names].filter(isHeaderName).flatMap((name) => {
      const raw = headers.get(name)
      if (raw === null) return []
      const syntax = syntaxes.get(name.toLowerCase()) ?? SIMPLE
      const shape = shapes.get(name) ?? group.member(name)
      return [[name, fromDelimited({ name, raw, decode: noDecoding }, syntax, shape, source)]]
    })
    return filter(Object.fromEntries(entries))
  }

  return async (headers) => {
    const parsed = await readValues(validator, (group) => read(headers, group))
    const wire = parsed.wire as Record<string, unknown>
    const issues: Issue[] = []
    for (const [name, schema] of described) {
      if (wire[name] === undefined) continue
      const result = await run(schema, wire[name], 'decode')
      if (result.issues.length === 0) continue
      for (const { path, message } of issuesOf(errorOf(schema, result), wire[name]))
        issues.push({ path: [name, ...path], message })
    }
    if (issues.length > 0) {
      const isNew = ({ path }: Issue) => issues.every((issue) => issue.path[0] !== path[0])
      return { wire, issues: [...issues, ...(parsed.issues?.filter(isNew) ?? [])] }
    }
    // A validator that reads no header and returns its input, as `unchecked()` does, gets them all.
    const isUnchecked = parsed.value === wire && Object.keys(wire).length === 0
    return isUnchecked ? { wire, value: headerView(headers) } : parsed
  }
}
