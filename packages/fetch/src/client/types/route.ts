import type { Scalar } from '../../contracts/options.ts'

/**
 * The types of one route, carried in a single type parameter. A key is there only if the route has
 * that part.
 */
export interface RouteTypes {
  /** The URL literal, from which path parameters are inferred. */
  url?: string
  params?: unknown
  query?: unknown
  headers?: unknown
  cookies?: unknown
  /** The body in the default media type. It is optional if this includes `undefined`. */
  body?: unknown
  /** The body in each media type that a call can choose with `contentType`. */
  bodies?: unknown
  /** The media type of the body, where there is only one and that is a form. */
  mediaType?: string
  /** The multipart fields that may be a file though their type is that of a URL. */
  urlFields?: string
  /** What `responses` is for each media type that a call can ask for with `accept`. */
  accepts?: unknown
  /** Data by 2xx status or range. */
  responses?: unknown
  /** Error data by status, range or `default`. */
  errors?: unknown
  responseHeaders?: unknown
  /** By status, the names of the headers that a server must send. */
  requiredHeaders?: unknown
  /** Set if no call passes without credentials. */
  isSecured?: true
  /** For a generated `schemasOf`: by part, status or media type, where a schema's kind is unusual. */
  schemaHints?: unknown
  /**
   * For a generated `schemasOf`: by part, status or media type, the written-out type of a schema
   * that the route's types do not give. A stream's schema, for one, is that of a single item.
   */
  schemas?: unknown
  json?: true
  mode?: 'throw' | 'not_throw'
}

/** The type of a mistake in a router. The compiler's error then shows `Advice`, which says how to fix it. */
export interface RouterMistake<Advice extends string> {
  readonly '~mend': Advice
}

/** Another name for `RouterMistake`. */
export type Slip<Advice extends string> = RouterMistake<Advice>

/** Flattens an intersection, so that a hover shows one plain shape. */
export type Plain<Shape> = { [Key in keyof Shape]: Shape[Key] } & {}

/** Route types with some parts replaced. */
export type With<Types, Change> = Plain<Omit<Types, keyof Change> & Change>

/** One part of a route's types, or a fallback where the route has none. */
export type PartOf<Types, Key, Fallback = unknown> = Key extends keyof Types ? Types[Key] : Fallback

type BracedNames<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | BracedNames<Rest>
  : never

/** The parameters in one path segment: `$id`, or any number of `{id}`. */
export type SegmentParams<Segment> = Segment extends `$$${string}`
  ? never
  : Segment extends `$${infer Name}`
    ? Exclude<Name extends `${infer Bare}?${string}` ? Bare : Name, ''>
    : BracedNames<Segment>

/** The parameters in a URL literal. */
type UrlParams<Url> = Url extends `${infer Segment}/${infer Rest}`
  ? SegmentParams<Segment> | UrlParams<Rest>
  : SegmentParams<Url>

type WithParams<Types, Names extends string> = [Names] extends [never]
  ? Types
  : With<
      Types,
      {
        params: Plain<
          { [Name in Exclude<Names, keyof PartOf<Types, 'params'>>]: Scalar } & PartOf<
            Types,
            'params'
          >
        >
      }
    >

/** Adds the path's parameters: those of the route's own URL, else those of its place in a tree. */
export type Placed<Types, TreeParams extends string = never> = Types extends { url: infer Url }
  ? string extends Url
    ? With<Types, { params: PartOf<Types, 'params', Record<string, Scalar>> }>
    : WithParams<Types, UrlParams<Url>>
  : WithParams<Types, TreeParams>
