import type { Literal, Schema } from './schema.ts'

/** What a schema says of one property that may be its tag. */
export interface Declared {
  isDeclared: boolean
  required: boolean
  /** The only values that it may have, if they are listed. */
  values?: Literal[] | undefined
  type?: 'string' | 'number' | 'boolean' | undefined
}

/** Looks behind a reference. */
export type Resolve = (schema: Schema) => Schema

const UNDECLARED: Declared = { isDeclared: false, required: false }

/** How far a tag is sought through composed schemas, so that a long chain costs no more. */
export const MAX_DEPTH = 12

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
