// Makes a schema take more types. Its other keywords stay where they are, since each applies only to
// values of its own type, and a copy would hide the owner's later changes.
//   before: { type: string, maxLength: 9 }
//   3.1:    { type: [string, integer], maxLength: 9 }
//   3.0:    { anyOf: [{ type: string }, { type: integer }], maxLength: 9 }
import { asArray, type JsonObject } from '../../json.ts'
import { typesOf } from '../../normalize/schema/types.ts'
import { Warnings } from '../../normalize/warnings.ts'
import { remove, replace, type Step, update } from './edit.ts'
import { type Dialect, NULLABLE } from './infer.ts'

const COMPOSITION = ['$ref', '$dynamicRef', 'allOf', 'anyOf', 'oneOf', 'not']

const has = (holder: JsonObject, keys: string[]): string[] =>
  keys.filter((key) => holder[key] !== undefined)

const isStructured = ({ type }: JsonObject): boolean => type === 'object' || type === 'array'

/** Makes what a schema says of all values the first branch of a union. */
function wrap(holder: JsonObject, added: JsonObject[]): Step[] {
  // Beside plain types, an enum has gained the new values already.
  const keepsEnum =
    !added.some((one) => isStructured(one) || one.type === 'null') &&
    !has(holder, COMPOSITION).length
  const moved = has(
    holder,
    ['type', ...COMPOSITION, ...(keepsEnum ? [] : ['enum', 'const', 'discriminator'])].filter(
      // A parent's children find it by its discriminator.
      (key) => key !== 'discriminator' || holder.oneOf || holder.anyOf,
    ),
  )
  const { types } = typesOf(holder, new Warnings())
  const old = moved.length
    ? [Object.fromEntries(moved.map((key) => [key, holder[key]]))]
    : types.map((type) => ({ type }))
  return [...remove(holder, ...moved), update({ anyOf: [...old, ...added] })]
}

/** Lets a schema also take the values of some others, each of which has one type. */
export function widen(holder: JsonObject, alternatives: JsonObject[], dialect: Dialect): Step[] {
  const { types, inferred } = typesOf(holder, new Warnings())
  const composition = has(holder, COMPOSITION)
  const [union] = composition.filter((key) => key.endsWith('Of') && key !== 'allOf')
  if (union && composition.length === 1 && holder.type === undefined && !holder.enum)
    return [update({ [union]: alternatives })]
  if (composition.length) return wrap(holder, alternatives)

  const [first, ...others] = alternatives
  if (asArray(holder.enum).length === 1 && asArray(holder.enum)[0] === null && inferred)
    return [...remove(holder, 'enum'), update(others.length ? { anyOf: alternatives } : first)]
  // Any other new type is left for the next round.
  if (types.includes('integer') && alternatives.some(({ type }) => type === 'number')) {
    const type = types.map((name) => (name === 'integer' ? 'number' : name))
    const format = /int/.test(String(holder.format)) ? remove(holder, 'format') : []
    return [
      ...format,
      ...(Array.isArray(holder.type) ? replace(holder, { type }) : [update({ type: 'number' })]),
    ]
  }
  const isListable =
    dialect !== '3.0' &&
    types.length > 0 &&
    holder.const === undefined &&
    alternatives.every((one) => !isStructured(one) && one.format !== 'int64')
  if (!isListable) return wrap(holder, alternatives)
  const names = alternatives.map(({ type }) => type)
  const members = names.includes('null') && holder.enum ? { enum: [null] } : {}
  if (Array.isArray(holder.type)) return [update({ type: names, ...members })]
  return [...remove(holder, 'type'), update({ type: [...types, ...names], ...members })]
}

/** Lets a schema take null, as its version of OpenAPI spells that. */
export function allowNull(holder: JsonObject, dialect: Dialect): Step[] {
  const isPlainEnum = Array.isArray(holder.enum) && !has(holder, ['type', ...COMPOSITION]).length
  if (dialect === '3.1')
    return isPlainEnum ? [update({ enum: [null] })] : widen(holder, [{ type: 'null' }], dialect)
  const nullable = { [NULLABLE[dialect]]: true }
  const { $ref } = holder
  // Before 3.1, what stands beside a reference is ignored, and an enum must list null too.
  if ($ref !== undefined)
    return [...remove(holder, '$ref'), update({ allOf: [{ $ref }], ...nullable })]
  return [update(Array.isArray(holder.enum) ? { ...nullable, enum: [null] } : nullable)]
}
