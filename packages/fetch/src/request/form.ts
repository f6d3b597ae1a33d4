// What the writers of both kinds of form share.
import type { Call } from '../contracts/call.ts'
import { toJson, toPlainData } from './plain-data.ts'
import { isList, isStructured } from './values.ts'

/** One value of a form field, with its path from the body. */
export interface FormItem {
  value: unknown
  path: PropertyKey[]
}

/** The values that a field is sent as: the items of an array or a `Set`, or the field itself. */
export function itemsOf(name: string, field: unknown): FormItem[] {
  const items = isList(field)
    ? [...field].map((value, index) => ({ value, path: [name, index] }))
    : [{ value: field, path: [name] }]
  return items.filter(({ value }) => value != null)
}

/** One form value as text. What has members becomes JSON. */
export function formText({ value, path }: FormItem, call: Call): { text: string; isJson: boolean } {
  const jsonValue = (value as { toJSON?: () => unknown }).toJSON?.() ?? value
  return isStructured(jsonValue)
    ? { text: toJson(value, call.json, path), isJson: true }
    : { text: String(toPlainData(value, path)), isJson: false }
}
