import type { JsonObject } from '../../shared/json.ts'
import type { InferredType } from './inferred-type.ts'

/**
 * An overlay action without its target. `below` and `unless` are JSONPath that goes on from the object
 * that is mended: to what the action changes, and to what makes it needless.
 */
export type Step = { below: string; unless?: string } & ({ remove: true } | { update: unknown })

/** How one finding is mended, and words for that. */
export interface Edit {
  /** What the traffic showed, as in "Was null". */
  seen: string
  /** What follows, as in "it is nullable". */
  verdict: string
  steps: Step[]
  /** The object that the steps start from, if it is not the finding's. */
  holder?: JsonObject
}

/** Text as a JSONPath string. https://www.rfc-editor.org/rfc/rfc9535#section-2.3.1.1 */
export function quoted(text: string): string {
  // JSON's escapes will do, once it is the single quote that is escaped and not the double one.
  const escaped = JSON.stringify(text).slice(1, -1)
  return `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`
}

/** The JSONPath segment for one or more members of an object. */
export function segmentOf(...keys: string[]): string {
  const [key = ''] = keys
  if (keys.length === 1 && /^[a-z_]\w*$/i.test(key)) return `.${key}`
  return `[${keys.map(quoted).join(',')}]`
}

/** Selects the keywords that give a schema a type. Where it finds none, the schema is still blank. */
export const TYPE_KEYWORDS: string = segmentOf('type', '$ref', 'allOf', 'anyOf', 'oneOf')

export const update = (value: unknown): Step => ({ below: '', update: value })

/** Removes those of some keys that an object has. */
export function remove(holder: JsonObject, ...keys: string[]): Step[] {
  const present = keys.filter((key) => Object.hasOwn(holder, key))
  return present.length ? [{ below: segmentOf(...present), remove: true }] : []
}

/** Sets members. An overlay would merge them with the old ones, so those go first. */
export function replace(holder: JsonObject, members: JsonObject): Step[] {
  return [...remove(holder, ...Object.keys(members)), update(members)]
}

/** Merges objects in. PHP writes an empty object as an empty list, which has to go first. */
export function mergeAt(holder: JsonObject, members: JsonObject): Step[] {
  const lists = Object.keys(members).filter((key) => Array.isArray(holder[key]))
  return [...remove(holder, ...lists), update(members)]
}

/** Makes steps apply only while a query finds nothing, so they lapse once the description is fixed. */
export function unless(query: string, steps: Step[]): Step[] {
  return steps.map((step) => ({ ...step, unless: query }))
}

/** A name or a member as an action's description quotes it. */
export const inBackticks = (value: unknown): string =>
  `\`${JSON.stringify(value).replace(/^"(.+)"$/, '$1')}\``

/** Words for the types of some values, as in "a string or a list". */
export function describeTypes(inferred: InferredType): string {
  const words = [
    inferred.string && 'a string',
    inferred.number && (inferred.number.isInteger ? 'an integer' : 'a number'),
    inferred.boolean && 'a boolean',
    inferred.array && 'a list',
    inferred.object && 'an object',
    inferred.null && 'null',
  ]
  return words.filter(Boolean).join(' or ')
}
