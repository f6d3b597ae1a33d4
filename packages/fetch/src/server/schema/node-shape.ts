// What a node expects of a value, before there is one to choose among its branches.
import { getOrCreate, memoize } from '../../contracts/memoize.ts'
import { matches, startEvaluation } from '../../schema/evaluate.ts'
import type { Kind, SchemaNode } from '../../schema/node.ts'
import { memberGroups } from '../../schema/reshape/members.ts'
import { takesAnything } from '../../schema/search.ts'
import { ANYTHING, type ExpectedShape } from './shape.ts'

function kindsOf({ type, nullable, enum: values = [], keywords = [] }: SchemaNode): Kind[] {
  const kinds = [
    ...values.map((value) => typeof value as Kind),
    ...keywords.flatMap(({ kinds = [] }) => kinds),
  ]
  if (type && type !== 'never') kinds.push(type === 'integer' ? 'number' : type)
  return nullable ? [...kinds, 'null'] : kinds
}

/** All the nodes that may apply to one value. */
function expand(roots: readonly SchemaNode[]): SchemaNode[] {
  const found = new Set(roots)
  // The loop also takes what is added while it runs.
  for (const { ref, keywords = [] } of found) {
    const branches = keywords.flatMap(({ schema: { allOf = [], anyOf = [] }, conditional }) => [
      ...allOf,
      ...anyOf,
      conditional?.whenTrue,
      conditional?.whenFalse,
    ])
    for (const next of [ref, ...branches]) if (next) found.add(next)
  }
  return [...found]
}

/** An object that lists its properties is no map just because it allows others. */
function isMap({ type, properties, additional }: SchemaNode): boolean {
  if (type !== 'object' || additional?.type === 'never') return false
  return !properties || (additional !== undefined && !takesAnything(additional))
}

function createShape(roots: readonly SchemaNode[]): ExpectedShape {
  const nodes = expand(roots)
  const names = new Set(nodes.flatMap(({ properties = {} }) => Object.keys(properties)))
  const tuples = nodes.flatMap(({ keywords = [] }) => keywords)
  const tupleLength = Math.max(0, ...tuples.map(({ schema }) => schema.prefixItems?.length ?? 0))
  const members = new Map<string | number, ExpectedShape>()
  const build = (key: string | number): ExpectedShape => {
    const found = memberGroups([{ role: 'model', nodes }], key).flatMap((group) => group.nodes)
    if (found.length > 1) return createShape(found)
    return found[0] ? shapeOfNode(found[0]) : ANYTHING
  }

  return {
    kinds: new Set(nodes.flatMap(kindsOf)),
    names: [...names],
    isMap: nodes.some(isMap),
    isRequired: roots.every(({ optional }) => !optional),
    member(key) {
      // Other keys are the client's choice, so keeping their shapes would take memory without end.
      if (typeof key === 'string' && !names.has(key)) return build(key)
      const slot = typeof key === 'number' ? Math.min(key, tupleLength) : key
      return getOrCreate(members, slot, build)
    },
    accepts: (value) => roots.some((node) => matches(node, value, startEvaluation())),
  }
}

/** The shape of a node's wire values. */
export const shapeOfNode: (node: SchemaNode) => ExpectedShape = /* @__PURE__ */ memoize((node) =>
  createShape([node]),
)
