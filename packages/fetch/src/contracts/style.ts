/** Reads and writes JSON text. The global `JSON` is one. */
export interface JsonCodec {
  parse(text: string): unknown
  stringify(value: unknown): string
}

/** Turns one parameter into wire text: a piece for a path or a header, pairs for the rest. */
export type ParameterStyle = (name: string, value: unknown) => string[]

/** The names of our own styles. */
export type StyleName =
  | 'simple'
  | 'label'
  | 'matrix'
  | 'multiSegment'
  | 'href'
  | 'form'
  | 'delimited'
  | 'deepObject'
  | 'header'
  | 'cookie'
  | 'json'
  | 'querystring'

/** What one of our styles tells a server, which works out the rest. Clients ship this, so it is brief. */
export interface StyleSyntax {
  style: StyleName
  explode?: boolean | undefined
  /** What stands between the items of a `delimited` value. */
  delimiter?: string
  /** The same for the items of items, the outermost first. */
  nested?: readonly string[]
  /** Whether `json` is written after its name. */
  isNamed?: boolean
}

/** A style that may tell its syntax. One of the user's does not. */
export type DescribedStyle = ParameterStyle & { readonly '~syntax'?: StyleSyntax | undefined }

/** The style of a path parameter whose whole segment is left out if it has no value. */
export type OptionalSegmentStyle = ParameterStyle & { readonly isOptional?: true }

/** The style of each parameter that does not use its location's default. */
export type ParameterStyles = Readonly<Record<string, ParameterStyle>>
