// Finds the unions that a tag decodes. This asks less than `passes/discriminants.ts` does for zod: a
// tag or a branch may be null, since a value that names no branch is kept as it came.
import type { Api } from '../../ir/api.ts'
import { operandsBy, resolverOf, summarizer } from '../../ir/composition.ts'
import { tagReader } from '../../ir/declared-tags.ts'
import type { Literal, Schema, Tag } from '../../ir/schema.ts'

/** A tag, if each branch has values and no two branches share one. */
export function tagOf(
  property: string,
  values: Literal[][],
  required: boolean[] = [],
): Tag | undefined {
  const all = values.flat()
  const isDistinct = values.every(({ length }) => length > 0) && new Set(all).size === all.length
  return isDistinct ? { property, values, required } : undefined
}

/** Makes a function that finds the property which tells some branches apart. */
export function tagFinder(models: Api['models']): (branches: Schema[]) => Tag | undefined {
  const resolve = resolverOf(models)
  const declaredTag = tagReader(resolve)
  const keysOf = summarizer<string[]>(operandsBy(resolve), (schema, [first = []]) =>
    schema.kind === 'object' ? schema.properties.map(({ name }) => name) : first,
  )
  return (branches) => {
    const [first] = branches
    const tags = (first ? keysOf(first) : []).flatMap((property) => {
      const declared = branches.map((branch) => declaredTag(branch, property))
      const values = declared.map(({ values = [], isOpen }) => (isOpen ? [] : values))
      return (
        tagOf(
          property,
          values,
          declared.map(({ required }) => required),
        ) ?? []
      )
    })
    return tags.find(({ required }) => required.every(Boolean)) ?? tags[0]
  }
}
