import type { Api } from '../../ir/api.ts'
import { splitNull } from '../../ir/build.ts'
import { isMap } from '../../ir/named-types.ts'
import type { ObjectSchema, Schema } from '../../ir/schema.ts'
import { compareText } from '../../shared/text.ts'
import type { Flattener } from './flatten.ts'

/** A longer title is a sentence, not a name. */
const MAX_TITLE_LENGTH = 50

/** Words that may set an object apart from the other branches, the most telling first. */
function traitsOf(object: ObjectSchema, models: Api['models'], flattener: Flattener): string[] {
  const properties = object.properties
    .filter(({ hidden }) => !hidden)
    .sort((a, b) => compareText(a.name, b.name))
  const bases = (object.bases ?? []).flatMap((id) => {
    const base = models.get(id)
    return models.get(base?.inputOf ?? id)?.title ?? []
  })
  const title = object.docs?.summary ?? ''
  const tags = properties.flatMap(({ name, schema }) => {
    const [type] = splitNull(flattener.target(flattener.flatten(schema)))
    const [value, ...others] = type.kind === 'enum' ? type.values : []
    if (value === undefined || others.length > 0) return []
    return typeof value === 'string' ? value : `${name} ${String(value).replace('-', 'minus ')}`
  })
  const keys = [...properties.filter(({ required }) => required), ...properties]
  return [
    ...bases,
    ...(title && title.length <= MAX_TITLE_LENGTH ? [title] : []),
    ...tags,
    ...keys.map(({ name }) => `with ${name}`),
  ]
}

/**
 * Words for each member of a union, to follow the union's name. They come from what a branch is,
 * not from its position, so they outlast a new order.
 */
export function labelBranches(
  members: readonly Schema[],
  models: Api['models'],
  flattener: Flattener,
): string[] {
  const traits = members.map((member) => {
    const target = flattener.target(member)
    return new Set(target.kind === 'object' ? traitsOf(target, models, flattener) : [])
  })
  const uses = new Map<string, number>()
  for (const trait of traits.flatMap((own) => [...own])) uses.set(trait, (uses.get(trait) ?? 0) + 1)
  const objects = traits.filter(({ size }) => size > 0).length

  return members.map((member, index) => {
    if (member.kind === 'enum') return 'value'
    if (member.kind !== 'object' || isMap(member)) return ''
    if (objects < 2) return 'object'
    return [...(traits[index] ?? [])].find((trait) => uses.get(trait) === 1) ?? 'variant'
  })
}
