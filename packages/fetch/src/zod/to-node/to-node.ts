// The node of a zod schema. It tells what a value may be, which branches it matches, and which of
// its keys are declared or hidden. It converts nothing, and zod stays the judge of what is valid.
import { memoize } from '../../contracts/memoize.ts'
import { evaluate, matches, startEvaluation } from '../../schema/evaluate.ts'
import { tuple } from '../../schema/keywords/arrays.ts'
import { allOf, anyOf, taggedUnion } from '../../schema/keywords/composition.ts'
import { propertyNames } from '../../schema/keywords/objects.ts'
import { openEnum, openFlags } from '../../schema/keywords/values.ts'
import { type Keyword, type Kind, type Literal, model, type SchemaNode } from '../../schema/node.ts'
import { hasOpenEnum } from '../../schema/search.ts'
import { subschemasOf, type ZodDefinition, type ZodSchema } from '../internals.ts'
import { mayChangeValue } from '../search.ts'
import { askZod } from './ask.ts'
import { keywordsOfChecks } from './checks.ts'

/** By zod's name for a kind of schema, or by `typeof`. */
const SCALAR_KINDS: Readonly<Record<string, Kind>> = {
  string: 'string',
  template_literal: 'string',
  number: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  date: 'date',
  null: 'null',
  file: 'file',
}

function kindsOf({ _zod: { def, values, bag } }: ZodSchema): Kind[] {
  if (def.type === 'enum' || def.type === 'literal')
    return [...(values ?? [])].flatMap(
      (value) => SCALAR_KINDS[value === null ? 'null' : typeof value] ?? [],
    )
  if (/^(Blob|File)$/.test(bag?.Class?.name ?? '')) return ['file']
  return [SCALAR_KINDS[def.type] ?? []].flat()
}

/** The node of the keys that an object does not list, if its schema says anything of them. */
function additionalOf(def: ZodDefinition): SchemaNode | undefined {
  if (!def.catchall || subschemasOf(def).some(({ judgesAllKeys }) => judgesAllKeys))
    return undefined
  const { type, '~role': role } = def.catchall._zod.def
  // Keys are `unknown` where a description is silent, and `unlisted` where only the client minds.
  const isSilent = role === 'unlisted' || (type === 'unknown' && role !== 'allowed')
  return isSilent ? undefined : nodeOfZod(def.catchall)
}

function objectNode(def: ZodDefinition): SchemaNode {
  const declared = Object.entries(def.shape ?? {})
    .filter(([, { _zod }]) => _zod.def['~role'] !== 'unlisted')
    .map(([name, member]) => [name, nodeOfZod(member)])
  const hidden = (def['~hidden'] ?? []).map((name) => [name, { optional: true, hidden: true }])
  const entries = [...declared, ...hidden]
  // `z.looseObject({})` is a map, while `z.object({})` says that there are no keys.
  const isMap = entries.length === 0 && /^(unknown|any)$/.test(def.catchall?._zod.def.type ?? '')
  return {
    type: 'object',
    properties: isMap ? undefined : Object.fromEntries(entries),
    additional: additionalOf(def),
  } as SchemaNode
}

function recordNode(schema: ZodSchema, keyType: ZodSchema, valueType: ZodSchema): SchemaNode {
  const value = nodeOfZod(valueType)
  // Under `additional` itself, `never` would stand for a closed object.
  const node: SchemaNode = { type: 'object', additional: { ref: value } }
  const key = nodeOfZod(keyType)
  if (key.type === 'string' && !key.keywords) return node
  // zod has rules of its own for keys that are numbers or are listed.
  const closedKeys = hasOpenEnum(key) ? [propertyNames(key)] : []
  return { ...node, keywords: [askZod(schema), ...closedKeys] }
}

function unionNode(schema: ZodSchema): SchemaNode {
  const { options = [], discriminator, inclusive } = schema._zod.def
  const branches = options.map(nodeOfZod)
  if (discriminator === undefined) {
    const isExclusive = inclusive === false
    return { keywords: [anyOf(branches), ...(isExclusive ? [askZod(schema)] : [])] }
  }
  const tags = options.map(({ _zod }) =>
    [...(_zod.propValues?.[discriminator] ?? [])].filter((tag) => tag !== undefined),
  )
  return { keywords: [taggedUnion(discriminator, tags as Literal[][], branches, true)] }
}

/** For a schema that may not see the value as it came: its enums are closed if the value fits it. */
function closedIfFitting(node: SchemaNode): Keyword {
  return {
    schema: {},
    check(value, evaluation) {
      if (!evaluation.closesEnums || !hasOpenEnum(node)) return undefined
      const fits = matches(node, value, startEvaluation({ ignoresUnknownKeys: true }))
      return fits ? evaluate(node, value, evaluation) : undefined
    },
  }
}

function pipeNode(schema: ZodSchema, first: ZodSchema, second: ZodSchema): SchemaNode {
  const { def } = schema._zod
  const ref = nodeOfZod(first)
  if (def['~role'] === 'conversion') return { ref }
  // A codec's second half describes the app's value.
  if (def.reverseTransform) return { ref, keywords: [askZod(schema)] }
  const next = nodeOfZod(second)
  // Such as the object that only looks at the tag of a union's branch.
  if (first._zod.def.shape && !mayChangeValue(first)) return { keywords: [allOf([ref, next])] }
  return { ref, convertedAs: next, keywords: [askZod(schema), closedIfFitting(next)] }
}

/** The node of a schema, but for its checks. Nothing if it has no parts, so that zod says it all. */
function structureOf(schema: ZodSchema): SchemaNode | undefined {
  const { def } = schema._zod
  const { '~node': node, '~composed': composed, innerType } = def
  if (node) return { ref: node, optional: node.optional } as SchemaNode
  if (composed) return { [composed.isOptional ? 'convertedAs' : 'ref']: nodeOfZod(composed.schema) }
  switch (def.type) {
    case 'unknown':
    case 'any':
    case 'transform':
      return {}
    case 'never':
      return { type: 'never' }
    case 'string':
      return def.check || def.coerce ? undefined : { type: 'string' }
    case 'object':
      return objectNode(def)
    case 'record':
      return recordNode(schema, def.keyType as ZodSchema, def.valueType as ZodSchema)
    case 'array':
      return { type: 'array', items: nodeOfZod(def.element as ZodSchema) }
    case 'tuple': {
      const rest: SchemaNode = def.rest ? nodeOfZod(def.rest) : { type: 'never' }
      return { type: 'array', keywords: [tuple((def.items ?? []).map(nodeOfZod), rest)] }
    }
    case 'union':
      return unionNode(schema)
    case 'intersection':
      return { keywords: [allOf(([def.left, def.right] as ZodSchema[]).map(nodeOfZod))] }
    case 'pipe':
      return pipeNode(schema, def.in as ZodSchema, def.out as ZodSchema)
    case 'lazy':
      return { ref: nodeOfZod(schema._zod.innerType as ZodSchema) }
    case 'catch': {
      const inner = nodeOfZod(innerType as ZodSchema)
      return { keywords: [{ ...closedIfFitting(inner), schema: { allOf: [inner] } }] }
    }
    default:
      return innerType && { ref: nodeOfZod(innerType), nullable: def.type === 'nullable' }
  }
}

function buildNode(schema: ZodSchema): SchemaNode {
  const { def } = schema._zod
  const structure = structureOf(schema)
  const { keywords, needsZod } = keywordsOfChecks(def, nodeOfZod)
  if (!structure) keywords.unshift({ ...askZod(schema), kinds: kindsOf(schema) })
  else if (needsZod) keywords.push(askZod(schema))
  const listed = def['~listed']
  if (listed) keywords.push((listed.areFlags ? openFlags : openEnum)(listed.values))

  if (structure && keywords.length === 0) return structure
  // `nullable` would let `null` get around the keywords.
  if (structure?.nullable) return { ref: structure, keywords }
  return { ...structure, keywords: [...(structure?.keywords ?? []), ...keywords] }
}

/** The node of a zod schema, whether generated by any release or written by hand. */
export const nodeOfZod: (schema: ZodSchema) => SchemaNode = /* @__PURE__ */ memoize((schema) => {
  const { def, optin } = schema._zod
  // Only these can lead back to themselves.
  const isLazy = def.type === 'object' || def.type === 'lazy'
  const node = isLazy ? model(() => buildNode(schema)) : buildNode(schema)
  return optin ? Object.assign(node, { optional: true }) : node
})
