import type { JsonObject } from '../../json.ts'

/** What an action does, with its target as a query from the object that is mended. */
export type Step = { below: string } & ({ remove: true } | { update: unknown })

/** How one finding is mended, and words for that. */
export interface Edit {
  /** What the traffic showed, as in "Was null". */
  seen: string
  /** What follows, as in "it is nullable". */
  outcome: string
  steps: Step[]
  /** The object that the steps start from, if it is not the finding's. */
  holder?: JsonObject
}

/** Text as a JSONPath string. https://www.rfc-editor.org/rfc/rfc9535#section-2.3.1.1 */
export function quoted(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1)
  return `'${escaped.replace(/\\.|'/g, (token) => ({ '\\"': '"', "'": "\\'" })[token] ?? token)}'`
}

/** The JSONPath segment for an object's member. */
export const segmentOf = (key: string): string =>
  /^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${quoted(key)}]`

export const update = (value: unknown): Step => ({ below: '', update: value })

/** Removes those of some keys that an object has. */
export function remove(holder: JsonObject, ...keys: string[]): Step[] {
  const present = keys.filter((key) => Object.hasOwn(holder, key))
  const [only] = present
  if (only === undefined) return []
  return [
    { below: present.length > 1 ? `[${present.map(quoted)}]` : segmentOf(only), remove: true },
  ]
}

/** Sets members. An overlay would merge them with the old ones, so those go first. */
export function replace(holder: JsonObject, members: JsonObject): Step[] {
  return [...remove(holder, ...Object.keys(members)), update(members)]
}
