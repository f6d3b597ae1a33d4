import type { Api } from './api.ts'
import { dereference } from './build.ts'
import type { Literal, Schema, Tag, UnionSchema } from './schema.ts'
import { mapApi, rewriter } from './walk.ts'

/** What a schema says of one property that may be its tag. */
export interface Declared {
  isDeclared: boolean
  required: boolean
  /** The only values that it may have, if they are listed. */
  values?: Literal[] | undefined
  type?: 'string' | 'number' | 'boolean' | undefined
}

/** Looks behind a reference. */
type Resolve = (schema: Schema) => Schema

const UNDECLARED: Declared = { isDeclared: false, required: false }

/** How far a tag is sought through composed schemas, so that a long chain costs no more. */
const MAX_DEPTH = 12

function literalsOf(
  schema: Schema,
  resolve: Resolve,
  depth = 0,
): Pick<Declared, 'values' | 'type'> {
  const target = resolve(schema)
  if (target.kind === 'enum') return { values: target.open ? undefined : target.values }
  if (target.kind === 'string' || target.kind === 'number' || target.kind === 'boolean')
    return { type: target.kind }
  if (target.kind !== 'intersection' || depth > MAX_DEPTH) return {}
  // Before merging, a child's narrower tag is the last member.
  const parts = target.members.map((member) => literalsOf(member, resolve, depth + 1))
  const lists = parts.flatMap(({ values }) => (values ? [values] : []))
  const type = parts.find((part) => part.type)?.type
  const shared = lists[0]?.filter((value) =>
    lists.every((list) => list.some((other) => String(other) === String(value))),
  )
  return {
    type,
    values: type && type !== 'string' ? undefined : shared?.length ? shared : lists[0],
  }
}

/** What a schema says of a property, through references and composition. */
export function declaredTag(
  schema: Schema,
  property: string,
  resolve: Resolve,
  depth = 0,
): Declared {
  const target = resolve(schema)
  if (target.kind === 'object') {
    const found = target.properties.find(({ name, hidden }) => name === property && !hidden)
    return found
      ? { isDeclared: true, required: found.required, ...literalsOf(found.schema, resolve) }
      : UNDECLARED
  }
  if (depth > MAX_DEPTH) return UNDECLARED
  if (target.kind === 'tagged') {
    if (target.property !== property)
      return declaredTag(target.schema, property, resolve, depth + 1)
    return { isDeclared: true, required: target.required, values: target.values }
  }
  if (target.kind !== 'union' && target.kind !== 'intersection') return UNDECLARED

  const parts: Declared[] = []
  for (const member of target.members) {
    const part = declaredTag(member, property, resolve, depth + 1)
    if (target.kind === 'union' && !part.isDeclared) return UNDECLARED
    parts.push(part)
  }
  const type = parts.find((part) => part.type)?.type
  if (target.kind === 'intersection') {
    const values = parts.findLast((part) => part.values)?.values
    return {
      isDeclared: parts.some((part) => part.isDeclared),
      required: parts.some((part) => part.required),
      values,
      type,
    }
  }
  const values = parts.every((part) => part.values)
    ? [...new Set(parts.flatMap((part) => part.values ?? []))]
    : undefined
  return { isDeclared: true, required: parts.every((part) => part.required), values, type }
}

/** The properties of a schema that have listed values. */
function candidatesOf(schema: Schema, resolve: Resolve, depth = 0): string[] {
  const target = resolve(schema)
  if (target.kind === 'tagged') return [target.property]
  if (target.kind === 'object') {
    return target.properties
      .filter((property) => resolve(property.schema).kind === 'enum')
      .map(({ name }) => name)
  }
  if (depth > MAX_DEPTH || (target.kind !== 'union' && target.kind !== 'intersection')) return []
  const members = target.kind === 'union' ? target.members.slice(0, 1) : target.members
  return members.flatMap((member) => candidatesOf(member, resolve, depth + 1))
}

function findTag({ members }: UnionSchema, resolve: Resolve): Tag | undefined {
  const branches = members.filter(({ kind }) => kind !== 'null')
  if (branches.length < 2) return undefined
  const tags = candidatesOf(branches[0] as Schema, resolve).flatMap((property): Tag[] => {
    // zod would read such a tag off the prototype.
    if (property in Object.prototype) return []
    const declared = branches.map((branch) => declaredTag(branch, property, resolve))
    const values = declared.map((tag) => tag.values ?? [])
    const all = values.flat()
    const isDistinct = values.every((list) => list.length > 0) && new Set(all).size === all.length
    return isDistinct ? [{ property, values, required: declared.map((tag) => tag.required) }] : []
  })
  return tags.find((tag) => tag.required.every(Boolean)) ?? tags[0]
}

/** Marks each union in which one property tells every branch from the others. */
export function findTags(api: Api): Api {
  const resolve: Resolve = (schema) => dereference(schema, api.models)
  return mapApi(
    api,
    rewriter((schema) => {
      const tag = schema.kind === 'union' ? findTag(schema, resolve) : undefined
      return tag ? { ...schema, tag } : schema
    }),
  )
}
