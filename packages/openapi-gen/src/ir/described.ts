// All that a description says, for whichever side of the wire. `api.ts` holds a client's view of it.
import type { Api, Content, Operation, Origin, Parameter, ResponseHeader, Server } from './api.ts'
import type { Docs, Schema } from './schema.ts'
import { mapList } from './walk.ts'

export interface DescribedParameter extends Parameter {
  origin: Origin
}

export interface DescribedContent extends Content {
  /** It is the response's JSON in another spelling, such as XML. */
  isRespelling: boolean
  origin: Origin
}

export interface DescribedResponse {
  /** A status, a range such as `4XX`, or `default`. */
  status: string
  docs: Docs
  /** JSON first. None if there is no body. */
  contents: DescribedContent[]
  headers: ResponseHeader[]
  origin: Origin
}

export interface DescribedOperation
  extends Omit<
    Operation,
    'parameters' | 'successes' | 'errors' | 'responseHeaders' | 'accept' | 'server'
  > {
  parameters: DescribedParameter[]
  responses: DescribedResponse[]
  /** Its own or its path's. None if those of the API apply. */
  servers: Server[]
  callbacks: DescribedOperation[]
}

/** A whole description, free of OpenAPI's versions and quirks. */
export interface DescribedApi extends Omit<Api, 'operations' | 'payloads'> {
  operations: DescribedOperation[]
  /** Calls that the API makes. As in a callback, `path` is the name or the expression written. */
  webhooks: DescribedOperation[]
}

/** Maps every schema at the top of an operation and of its callbacks. */
export function mapDescribed(
  operation: DescribedOperation,
  map: (schema: Schema) => Schema,
): DescribedOperation {
  const each = <Holder extends { schema: Schema }>(holders: Holder[]): Holder[] =>
    mapList(holders, (holder) => {
      const schema = map(holder.schema)
      return schema === holder.schema ? holder : { ...holder, schema }
    })
  return {
    ...operation,
    parameters: each(operation.parameters),
    bodies: each(operation.bodies),
    responses: operation.responses.map((response) => ({
      ...response,
      contents: each(response.contents),
      headers: each(response.headers),
    })),
    callbacks: operation.callbacks.map((callback) => mapDescribed(callback, map)),
  }
}
