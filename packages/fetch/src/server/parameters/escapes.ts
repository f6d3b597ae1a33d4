import { decodeField } from '../../request/text.ts'

/** Undoes a location's escapes. */
export type Decode = (raw: string) => string

/** For text that has no escapes, such as a header. */
export const noDecoding: Decode = (raw) => raw

/** For a query or a form. Most text has no escape in it, and is returned at once. */
export const decodeQuery: Decode = (raw) => (/[%+]/.test(raw) ? decodeField(raw) : raw)

/** For a path or a cookie's name, where a plus is no space. */
export const decodeEscapes: Decode = (raw) =>
  raw.includes('%') ? decodeField(raw.replaceAll('+', '%2B')) : raw

/** A client escapes only what a cookie cannot hold, so any other escape is part of the value. */
export const decodeCookie: Decode = (raw) =>
  raw.replace(/(%[89a-f][\da-f])+|%([01][\da-f]|2[02c]|3b|5c|7f)/gi, decodeField)
