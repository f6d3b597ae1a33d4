import type { PartOf } from '../../client/types/route.ts'
import type { AnyUnit } from '../../client/types/unit.ts'
import type { Scalar } from '../../contracts/options.ts'
import type { RouteContext } from '../../contracts/route.ts'
import type { BinaryBody } from '../../request/writers.ts'

type Texts = Record<string, string | undefined>

/** A parameter that no validator describes arrives as text. */
type ParamsOf<Params> = {
  [Name in keyof Params]: Scalar extends Params[Name]
    ? unknown extends Params[Name]
      ? unknown
      : string
    : Params[Name]
}

type QueryOf<Query> = string extends Query
  ? Record<string, string | string[] | undefined>
  : NonNullable<Query>

/** Whatever bytes a client sends arrive as a Blob. */
type Received<Body> = unknown extends Body
  ? Body
  : BinaryBody extends Body
    ? Blob | Extract<Body, undefined>
    : Body

/** The fields of a multipart body, in which a Blob has arrived as a file, and a URL may have. */
type WithFiles<Body, UrlFields> = {
  [Name in keyof Body]: Name extends UrlFields
    ? Body[Name] | AsFile<Body[Name], string>
    : AsFile<Body[Name], Blob>
}

type AsFile<Value, From> = Value extends From
  ? File
  : Value extends readonly From[]
    ? File[]
    : Value

type BodyAs<Body, MediaType, Types> = MediaType extends `multipart/${string}`
  ? WithFiles<Body, PartOf<Types, 'urlFields', never>>
  : Received<Body>

type BodyFields<Types> = Types extends { bodies: infer Bodies }
  ? {
      [MediaType in keyof Bodies]:
        | {
            contentType: MediaType
            body: BodyAs<Exclude<Bodies[MediaType], undefined>, MediaType, Types>
          }
        | (undefined extends Bodies[MediaType]
            ? { contentType: undefined; body: undefined }
            : never)
    }[keyof Bodies]
  : { body: BodyAs<PartOf<Types, 'body', undefined>, PartOf<Types, 'mediaType'>, Types> }

interface CommonInput<Types, Context, Auth> {
  params: ParamsOf<PartOf<Types, 'params', Record<never, never>>>
  query: QueryOf<PartOf<Types, 'query', Record<never, never>>>
  /** The headers that the route declares, or if it declares none, all of them. */
  headers: PartOf<Types, 'headers', Texts>
  /** The cookies that the route declares, or if it declares none, all of them. */
  cookies: PartOf<Types, 'cookies', Texts>
  /** The request. A body that the route takes has been read. */
  request: Request
  route: RouteContext
  /** What the option `context` made. */
  context: Context
  /** What `authenticate` returned. */
  auth: Types extends { isSecured: true } ? Auth : Auth | undefined
  /** Aborts when the client has left. */
  readonly signal: AbortSignal
}

/** What a route's handler is given. With several media types, `contentType` narrows `body`. */
export type HandlerInput<U extends AnyUnit, Context = unknown, Auth = unknown> = CommonInput<
  U['~unit']['types'],
  Context,
  Auth
> &
  BodyFields<U['~unit']['types']>
