import type { Issue } from '../../contracts/errors.ts'
import { evaluate } from '../../schema/evaluate.ts'
import { issuesOf } from '../../schema/fault.ts'
import { anyOf } from '../../schema/keywords/composition.ts'
import type { SchemaNode } from '../../schema/node.ts'
import { nodeOf } from '../../schema/validators.ts'
import { withAllAnswers } from '../../zod/to-node/ask.ts'
import { describingNodeOf } from '../../zod/validators.ts'
import { shapeOfNode } from '../schema/node-shape.ts'
import { readValues, shapeOf } from '../schema/read-values.ts'
import type { ExpectedShape } from '../schema/shape.ts'
import type { ParseResult } from '../schema/validate.ts'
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
function withoutTextBranch({ ref, keywords }: SchemaNode): SchemaNode | undefined {
  if (ref) return withoutTextBranch(ref)
  const branches = keywords?.[0]?.schema.anyOf ?? []
  const last = branches.at(-1)
  if (last?.type !== 'string' || last.keywords) return undefined
  const others = branches.slice(0, -1)
  return others.length > 1 ? { keywords: [anyOf(others)] } : others[0]
}

/** A header that is only text gets no such branch, so there the last one is the description's own. */
function isText({ kinds }: ExpectedShape): boolean {
  return [...kinds].every((kind) => kind === 'string' || kind === 'date' || kind === 'null')
}

/** The nodes that the description gives to the headers that are not plain text. */
function describedNodesOf({ validator }: LocationRules): Map<string, SchemaNode> {
  let group = describingNodeOf(validator)
  while (group?.ref) group = group.ref
  return new Map(
    Object.entries(group?.properties ?? {}).flatMap(([name, node]) => {
      const described = withoutTextBranch(node)
      return described && !isText(shapeOfNode(described)) ? [[name, described] as const] : []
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
  const described = isGenerated ? describedNodesOf(rules) : new Map<string, SchemaNode>()
  const shapes = new Map([...described].map(([name, node]) => [name, shapeOfNode(node)]))

  const read = (headers: Headers, group: ExpectedShape): Record<string, unknown> => {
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
    for (const [name, node] of described) {
      if (wire[name] === undefined) continue
      const fault = await withAllAnswers({}, (evaluation) => evaluate(node, wire[name], evaluation))
      for (const { path, message } of issuesOf(fault))
        issues.push({ path: [name, ...path], message })
    }
    if (issues.length > 0) {
      const isNew = ({ path }: Issue) => issues.every((issue) => issue.path[0] !== path[0])
      return { wire, issues: [...issues, ...(parsed.issues?.filter(isNew) ?? [])] }
    }
    // A validator that reads no header and returns its input, as `unchecked()` does, gets them all.
    const isUnchecked =
      !nodeOf(validator) && parsed.value === wire && Object.keys(wire).length === 0
    return isUnchecked ? { wire, value: headerView(headers) } : parsed
  }
}
