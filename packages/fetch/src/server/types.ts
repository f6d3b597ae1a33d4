import type {
  ErrorStatus,
  ErrorsOf,
  ResponsesOf,
  StatusesOf,
  SuccessStatus,
} from '../client/types/result.ts'
import type { PartOf, Plain } from '../client/types/route.ts'
import type { AnyUnit } from '../client/types/unit.ts'
import type { HeaderValues, Scalar } from '../contracts/options.ts'
import type { RouteContext } from '../contracts/route.ts'
import type { BinaryBody } from '../request/writers.ts'
import type { ServerSentEvent } from '../response/event-stream.ts'
import type { NotImplemented } from './problem.ts'
import type { Items } from './reply/streams.ts'

type TypesOf<U extends AnyUnit> = U['~unit']['types']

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
  /** The request, whose body has been read. */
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
  TypesOf<U>,
  Context,
  Auth
> &
  BodyFields<TypesOf<U>>

type Sent<Item> = Item extends ServerSentEvent<infer Data> ? Partial<Item> & { data: Data } : Item

/** What a reply may hold for the data that a client gets. */
type Content<Data> =
  Data extends AsyncIterableIterator<infer Item>
    ? Items<Sent<Item>>
    : Data extends Response
      ? unknown
      : Data extends Blob
        ? Blob | ArrayBuffer | ArrayBufferView | ReadableStream<Uint8Array>
        : Data

type BodyField<Body> = undefined extends Body ? { body?: Body } : { body: Body }

type OtherHeaders = { [name: string]: Scalar | readonly Scalar[] | null | undefined }

type HeadersField<Declared, Names> = [Names] extends [never]
  ? {
      headers?: unknown extends Declared
        ? HeaderValues
        : (Partial<Declared> & OtherHeaders) | Headers
    }
  : {
      headers: {
        [Name in Names & string]: NonNullable<PartOf<Declared, Name, Scalar>>
      } & Partial<Declared> &
        OtherHeaders
    }

type Replies<Types, ByStatus, All> = {
  [Key in keyof ByStatus]: Plain<
    {
      status: StatusesOf<Key, keyof ByStatus, All>
      /** @default the declared media type that suits the body and the request's `accept` */
      contentType?: string
    } & BodyField<Content<ByStatus[Key]>> &
      HeadersField<
        PartOf<Types, 'responseHeaders'>,
        PartOf<PartOf<Types, 'requiredHeaders'>, Key, never>
      >
  >
}[keyof ByStatus]

/** One of a route's declared statuses, with its body and headers. A `Response` is sent unchecked. */
export type Reply<U extends AnyUnit> =
  | Replies<TypesOf<U>, ResponsesOf<TypesOf<U>>, SuccessStatus>
  | Replies<TypesOf<U>, ErrorsOf<TypesOf<U>>, ErrorStatus>
  | Response

/** Answers the requests of one route. */
export type Handler<U extends AnyUnit, Context = unknown, Auth = unknown> = (
  input: HandlerInput<U, Context, Auth>,
) => Reply<U> | Promise<Reply<U>>

/** A handler for each route of a router, or of one of its branches, in a tree of the same shape. */
export type Handlers<Router, Context = unknown, Auth = unknown> = {
  [Key in keyof Router]: Router[Key] extends AnyUnit
    ? Handler<Router[Key], Context, Auth>
    : Handlers<Router[Key], Context, Auth> | NotImplemented
}

/** Takes what `fetch` takes, or a request with whatever a host passes after it. */
export interface FetchHandler<Host extends unknown[] = unknown[]> {
  (input: string | URL | Request, init?: RequestInit): Promise<Response>
  (request: Request, ...host: Host): Promise<Response>
  /** What a relative URL is taken to be on. A client that has this handler as its `fetch` reads it. */
  readonly origin: string
}
