import type { Api } from '../ir/api.ts'
import { dereference } from '../ir/build.ts'
import { declaredTag, MAX_DEPTH, type Resolve } from '../ir/property-values.ts'
import type { Schema, Tag, UnionSchema } from '../ir/schema.ts'
import { mapApi, rewriter } from '../ir/walk.ts'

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
