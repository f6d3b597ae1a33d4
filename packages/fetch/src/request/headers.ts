import type { ParameterStyles } from '../client/definition.ts'
import { FetchError, type RouteName } from '../contracts/errors.ts'
import { flatten, own, presentEntries, toText } from './values.ts'

/** Header values by lower-case name, not yet turned into text. `null` stands for a removed one. */
export type HeaderRecord = Record<string, unknown>

/** Lays each source over the last, without regard to case. */
export function mergeHeaders(...sources: unknown[]): HeaderRecord {
  const merged: HeaderRecord = {}
  for (const source of sources as (object | undefined)[]) {
    if (!source) continue
    // Not through `new Headers`, whose errors quote the value.
    const layer: HeaderRecord = {}
    for (const [written, value] of Symbol.iterator in source
      ? (source as Headers)
      : Object.entries(source)) {
      const name = written.toLowerCase()
      if (value !== undefined)
        merged[name] = layer[name] = layer[name] ? `${layer[name]}, ${value}` : value
    }
  }
  return merged
}

/** Shows the headers to a validator under whichever spelling it asks for. */
export function ignoringCase(headers: HeaderRecord): object {
  const get = (_: unknown, name: PropertyKey) => headers[String(name).toLowerCase()] ?? undefined
  return new Proxy(headers, { get, has: (_, name) => get(_, name) !== undefined })
}

/** Refuses text that cannot be a header. The platform's own error would quote it. */
export function assertHeaderValue(route: RouteName, name: string, text: string): string {
  if (/[^\t -~\x80-\xff]/.test(text)) throw new FetchError(route, `invalid header ${name}`)
  return text
}

/** Turns the headers into text, in the `simple` style unless they have another. */
export function serializeHeaders(
  route: RouteName,
  headers: HeaderRecord,
  styles?: ParameterStyles,
): Record<string, string> {
  const stylesByName = mergeHeaders(styles) as ParameterStyles
  const serialized: Record<string, string> = {}
  for (const [name, value] of presentEntries(headers)) {
    const pieces = own(stylesByName, name)?.(name, value) ?? flatten(value).map(toText)
    serialized[name] = assertHeaderValue(route, name, pieces.join())
  }
  return serialized
}
