import type { Api } from '../ir/api.ts'
import { dereference } from '../ir/build.ts'
import { kindsReader, operandsBy, resolverOf, summarizer } from '../ir/composition.ts'
import { tagReader } from '../ir/declared-tags.ts'
import { NULL, type Schema, type Tag, type UnionSchema } from '../ir/schema.ts'
import { mapApi, rewriter } from '../ir/walk.ts'

/** A tag comes early among the properties, and a long `allOf` chain must not list them all. */
const MAX_CANDIDATES = 100

/** Marks each union in which one property tells every branch from the others. */
export function findDiscriminants(api: Api): Api {
  const resolve = resolverOf(api.models)
  const declaredTag = tagReader(resolve)
  const kindsOf = kindsReader(resolve)
  /** The properties of a schema that have listed values. */
  const candidatesOf = summarizer<string[]>(operandsBy(resolve), (schema, operands) => {
    if (schema.kind === 'tagged') return [schema.property]
    if (schema.kind === 'intersection') return operands.flat().slice(0, MAX_CANDIDATES)
    if (schema.kind !== 'object') return operands[0] ?? []
    return schema.properties
      .filter((property) => dereference(property.schema, api.models).kind === 'enum')
      .map(({ name }) => name)
  })
  const isNullable = (schema: Schema): boolean => kindsOf(schema).includes('null')

  /** A property as the tag of these branches, if each lists values for it and no two share one. */
  const tagOf = (branches: Schema[], property: string): Tag | undefined => {
    // zod would read such a tag off the prototype.
    if (property in Object.prototype) return undefined
    const declared = branches.map((branch) => declaredTag(branch, property))
    const values = declared.map((tag) => tag.values ?? [])
    const all = values.flat()
    if (values.some((list) => list.length === 0) || new Set(all).size < all.length) return undefined
    // A closed tag refuses any value that it does not list, so it cannot be used where null is valid.
    const isOpen = declared.some((tag) => tag.isOpen)
    if (!isOpen && (declared.some((tag) => tag.isNullable) || branches.some(isNullable)))
      return undefined
    return { property, values, required: declared.map((tag) => tag.required), isOpen }
  }

  const withTag = (union: UnionSchema): Schema => {
    const branches = union.members.filter(({ kind }) => kind !== 'null')
    const [first, second] = branches
    if (!first || !second) return union
    const tags = candidatesOf(first).flatMap((name) => tagOf(branches, name) ?? [])
    // Best is one that every branch requires, and among those a closed one.
    const closedFirst = [...tags.filter(({ isOpen }) => !isOpen), ...tags]
    const tag = closedFirst.find(({ required }) => required.every(Boolean)) ?? closedFirst[0]
    if (!tag) return union
    return { ...union, members: isNullable(union) ? [...branches, NULL] : branches, tag }
  }
  return mapApi(
    api,
    rewriter((schema) => (schema.kind === 'union' ? withTag(schema) : schema)),
  )
}
