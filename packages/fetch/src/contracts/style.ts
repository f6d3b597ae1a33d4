/** Reads and writes JSON text. The global `JSON` is one. */
export interface JsonCodec {
  parse(text: string): unknown
  stringify(value: unknown): string
}

/** Turns one parameter into wire text: a piece for a path or a header, pairs for the rest. */
export type ParameterStyle = (name: string, value: unknown) => string[]

/** The style of a path parameter whose whole segment is left out if it has no value. */
export type OptionalSegmentStyle = ParameterStyle & { readonly isOptional?: true }

/** The style of each parameter that does not use its location's default. */
export type ParameterStyles = Readonly<Record<string, ParameterStyle>>
