import type { FetchValidationError, Phase } from './errors.ts'
import type { DefinitionArguments, EndpointOf } from './legacy.ts'
import type { CallInput } from './options.ts'
import type { RouteContext } from './route.ts'
import type { JsonCodec, ParameterStyles } from './style.ts'
import type { Validator } from './validator.ts'

/** Header values by lower-case name, not yet turned into text. `null` stands for a removed one. */
export type HeaderRecord = Record<string, unknown>

/** One call in progress, as body writers and response readers see it. */
export interface Call {
  readonly route: RouteContext
  /** The arguments of the route's `def_*` calls, as in `definition.query_mode?.[0]`. */
  readonly definition: DefinitionArguments<BodyWriter, ResponseReader, ResponseEntries>
  /** The route with its router's config. */
  readonly endpoint: EndpointOf<Call['definition']>
  readonly input: CallInput
  /** Replaces the URL that the input would give. */
  readonly url: string | undefined
  /** The request's headers so far. A body writer adds to them. */
  readonly headers: HeaderRecord
  /** The options for `fetch`. */
  readonly init: RequestInit
  /** Set if the route has `def_json`. */
  readonly json: JsonCodec | undefined
  /** The caller's own signal. */
  readonly signal: AbortSignal | null | undefined
  /** Validates a value as the call's `validate` says, and resolves to the value to go on with. */
  check(phase: Phase, validator: Validator | null | undefined, value: unknown): Promise<unknown>
  /** Throws a mismatch, reports it or lets it pass, as the call's `validate` says. */
  refuse(error: FetchValidationError): unknown
  /** Runs work under the timeout and the caller's signal, and rejects as soon as either fires. */
  within<Result>(work: () => Promise<Result>): Promise<Result>
}

/** A body that `fetch` can send. Node's types have no global `BodyInit`. */
export type EncodedBody = NonNullable<RequestInit['body']>

/** Validates and encodes a request body of one media type, and sets its `content-type`. */
export interface BodyWriter<Body = unknown> {
  readonly mediaType: string
  readonly validator?: Validator | undefined
  /** The styles of a form's fields. */
  readonly styles?: ParameterStyles | undefined
  /** The writers that a call can choose from with `contentType`. */
  readonly alternatives?: readonly BodyWriter[]
  '~write'(value: unknown, call: Call): Promise<EncodedBody | undefined>
  /** Carries the type only. */
  readonly '~body'?: { readonly value: Body }
}

/** Decodes and validates a response body in a way of its own. */
export interface ResponseReader<Data = unknown> {
  '~read'(response: Response, call: Call): Promise<Data>
}

/** How to take one status's body: check it, read it specially, or (`null`) take it as it comes. */
export type ResponseEntry = Validator | ResponseReader | null

/** Entries by status (`200`), range (`'4XX'`) or `default`. */
export type ResponseEntries = {
  readonly [Status in number | `${1 | 2 | 3 | 4 | 5}XX` | 'default']?: ResponseEntry
}
