// Makes a schema take more types. Its other keywords stay where they are, since each applies only to
// values of its own type, and a copy in the overlay would hide later changes to the description.
//   before: { type: string, maxLength: 9 }
//   3.1:    { type: [string, integer], maxLength: 9 }
//   3.0:    { anyOf: [{ type: string }, { type: integer }], maxLength: 9 }

import { type TypeName, typesOf } from '../../normalize/schema/types.ts'
import { Warnings } from '../../normalize/warnings.ts'
import type { JsonObject } from '../../shared/json.ts'
import { hasUnion } from '../drift/parts.ts'
import { remove, replace, type Step, update } from './edit.ts'
import { type Dialect, NULLABLE } from './infer.ts'

const COMPOSITION = ['$ref', '$dynamicRef', 'allOf', 'anyOf', 'oneOf', 'not']

const keysPresent = (holder: JsonObject, keys: string[]): string[] =>
  keys.filter((key) => holder[key] !== undefined)

/** Whether an inferred schema can be reduced to the name of its type, for a list in `type`. */
const isPlain = ({ type, format }: JsonObject): boolean =>
  type !== 'object' && type !== 'array' && format !== 'int64'

/**
 * Whether `enum` or `const` would still refuse the new types. Scalars are added to an enum by its
 * own fault.
 */
function enumBlocks(holder: JsonObject, added: JsonObject[]): boolean {
  if (holder.const !== undefined) return true
  if (!Array.isArray(holder.enum)) return false
  return holder.enum.every((member) => member === null) || !added.every(isPlain)
}

/** Moves the keywords that would refuse the new types into the first branch of an `anyOf`. */
function wrapInAnyOf(holder: JsonObject, types: TypeName[], added: JsonObject[]): Step[] {
  const isComposed = keysPresent(holder, COMPOSITION).length > 0
  const moved = keysPresent(holder, [
    'type',
    ...COMPOSITION,
    ...(isComposed || enumBlocks(holder, added) ? ['enum', 'const'] : []),
    ...(hasUnion(holder) ? ['discriminator'] : []),
  ])
  const old = moved.length
    ? [Object.fromEntries(moved.map((key) => [key, holder[key]]))]
    : types.map((type) => ({ type }))
  return [...remove(holder, ...moved), update({ anyOf: [...old, ...added] })]
}

function allowFractions(holder: JsonObject, types: TypeName[]): Step[] {
  const type = types.map((name) => (name === 'integer' ? 'number' : name))
  return [
    ...(/int/.test(String(holder.format)) ? remove(holder, 'format') : []),
    ...(Array.isArray(holder.type) ? replace(holder, { type }) : [update({ type: 'number' })]),
  ]
}

/** Lets a schema also take the values of some others, each of which has one type. */
export function widen(holder: JsonObject, added: JsonObject[], dialect: Dialect): Step[] {
  const { types } = typesOf(holder, new Warnings())
  const [keyword = '', ...others] = keysPresent(holder, [...COMPOSITION, 'type', 'enum', 'const'])
  if (hasUnion(holder) && others.length === 0) return [update({ [keyword]: added })]
  if (COMPOSITION.includes(keyword) || enumBlocks(holder, added))
    return wrapInAnyOf(holder, types, added)

  const names = added.map(({ type }) => type)
  // Any other new type is left for the next round.
  if (types.includes('integer') && names.includes('number')) return allowFractions(holder, types)
  if (dialect === '3.0' || types.length === 0 || !added.every(isPlain))
    return wrapInAnyOf(holder, types, added)
  const members = names.includes('null') && holder.enum ? { enum: [null] } : {}
  if (Array.isArray(holder.type)) return [update({ type: names, ...members })]
  return [...remove(holder, 'type'), update({ type: [...types, ...names], ...members })]
}

/** Lets a schema take null, as its version of OpenAPI spells that. */
export function allowNull(holder: JsonObject, dialect: Dialect): Step[] {
  // An enum must list null too.
  const members = Array.isArray(holder.enum) ? { enum: [null] } : {}
  if (dialect === '3.1') {
    const isOnlyEnum = members.enum && keysPresent(holder, ['type', ...COMPOSITION]).length === 0
    return isOnlyEnum ? [update(members)] : widen(holder, [{ type: 'null' }], dialect)
  }
  const nullable = { [NULLABLE[dialect]]: true, ...members }
  const { $ref } = holder
  if ($ref === undefined) return [update(nullable)]
  // Before 3.1, what stands beside a reference is ignored.
  return [...remove(holder, '$ref'), update({ allOf: [{ $ref }], ...nullable })]
}
