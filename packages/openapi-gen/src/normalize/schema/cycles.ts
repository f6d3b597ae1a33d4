import { unionOf } from '../../ir/build.ts'
import { postOrder } from '../../ir/graph.ts'
import { NEVER, type Schema, UNKNOWN } from '../../ir/schema.ts'
import { asObject } from '../../shared/json.ts'
import { DescriptionError } from '../../shared/problems.ts'
import type { SchemaReader } from './schema-reader.ts'

/** The models that a schema applies to the very same value, with no property or item between. */
export function directReferences(schema: Schema): string[] {
  if (schema.kind === 'ref') return [schema.id]
  const members = schema.kind === 'union' || schema.kind === 'intersection' ? schema.members : []
  const tests = (schema.checks ?? []).flatMap((check) => {
    if (check.kind === 'conditional') return [check.condition, check.whenTrue, check.whenFalse]
    return check.kind === 'not' || check.kind === 'dependentSchema' ? [check.schema] : []
  })
  return [...members, ...tests].flatMap(directReferences)
}

/**
 * Cuts each cycle on which validation would never reach a smaller value, and which TypeScript
 * could not spell. Returns the ids with every model after those that it is composed of.
 *   before: A = B | string   B = A | number
 *   after:  A = B | string   B = string | number
 */
export function breakCycles({ registry, warnings, findings }: SchemaReader): string[] {
  const order = postOrder(registry.entries.keys(), (id) =>
    directReferences(registry.get(id).model.schema),
  )
  const finished = new Set<string>()
  const isCircular = (schema: Schema): boolean =>
    directReferences(schema).some((id) => !finished.has(id))

  const cut = (schema: Schema, isAlternative: boolean): Schema => {
    if (!isCircular(schema)) return schema
    if (schema.kind === 'union')
      return { ...schema, members: schema.members.map((member) => cut(member, true)) }
    if (schema.kind === 'intersection')
      return { ...schema, members: schema.members.map((member) => cut(member, false)) }
    if (schema.kind !== 'ref') return { ...schema, checks: undefined }
    // The reference closes a cycle. It is replaced by those members of its target that do not.
    const target = registry.get(schema.id).model.schema
    const isComposed = target.kind === (isAlternative ? 'union' : 'intersection')
    const others = (isComposed && 'members' in target ? target.members : []).filter(
      (member) => !isCircular(member),
    )
    if (isAlternative) return others.length ? unionOf(others) : NEVER
    return others.length ? { kind: 'intersection', members: others } : UNKNOWN
  }

  const leadsOnlyToItself = (id: string): boolean => {
    const aliasOf = (current: string) => {
      const { schema } = registry.get(current).model
      return schema.kind === 'ref' ? [schema.id] : []
    }
    return postOrder([id], aliasOf).every((link) => aliasOf(link).length > 0)
  }

  for (const id of order) {
    const { model, raw } = registry.get(id)
    if (isCircular(model.schema)) {
      const holder = asObject(raw)
      if (holder.$ref && leadsOnlyToItself(id))
        findings.defer(
          new DescriptionError('this $ref leads back to itself', holder, '$ref'),
          holder,
        )
      else warnings.add('circular-composition', holder)
      model.schema = cut(model.schema, false)
    }
    finished.add(id)
  }
  return order
}
