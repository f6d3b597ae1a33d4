import type {
  ErrorStatus,
  ErrorsOf,
  ResponsesOf,
  StatusesOf,
  SuccessStatus,
} from '../../client/types/result.ts'
import type { PartOf, Plain } from '../../client/types/route.ts'
import type { AnyUnit } from '../../client/types/unit.ts'
import type { HeaderValues, Scalar } from '../../contracts/options.ts'
import type { ServerSentEvent } from '../../response/event-stream.ts'
import type { Items } from '../reply/streams.ts'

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

type DeclaredReplies<Types> =
  Replies<Types, ResponsesOf<Types>, SuccessStatus> | Replies<Types, ErrorsOf<Types>, ErrorStatus>

/** One of a route's declared statuses, with its body and headers. A `Response` is sent unchecked. */
export type Reply<U extends AnyUnit> = DeclaredReplies<U['~unit']['types']> | Response
