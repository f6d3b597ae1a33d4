import type { Api, Body, Operation, Origin, Parameter, Payload } from '../ir/api.ts'
import type { DescribedApi, DescribedOperation } from '../ir/described.ts'
import { patch } from '../ir/walk.ts'
import { extend } from '../shared/extend.ts'
import { viewResponses } from './client-responses.ts'
import { ClientServers } from './client-servers.ts'

/** A description as a client sees it. */
export interface ClientView {
  api: Api
  /** The parts that a client has no use for. */
  leftOut: Origin[]
  /** The operations whose body `fetch` cannot send. */
  withUnsendableBody: Origin[]
}

/**
 * The specification says to ignore the first three, and `fetch` sets the others itself.
 * https://spec.openapis.org/oas/v3.1.1#parameter-object
 */
const MANAGED_HEADERS =
  /^(accept|content-type|authorization|content-length|host|transfer-encoding)$/i

const isManaged = ({ location, name }: Parameter): boolean =>
  location === 'header' && MANAGED_HEADERS.test(name)

const isEmptyForm = ({ schema }: Body): boolean =>
  schema.kind === 'object' && schema.properties.length === 0

const parameterKeyOf = (location: string, name: string): string =>
  `${location} ${name.toLowerCase()}`

/**
 * A parameter that is also a security scheme's API key is sent with the credentials, so it is
 * optional.
 */
function viewParameter(parameter: Parameter, apiKeys: ReadonlySet<string>): Parameter {
  const isCredential = apiKeys.has(parameterKeyOf(parameter.location, parameter.name))
  return patch(parameter, { required: parameter.required && !isCredential })
}

/** The lowest is the default. A typed form is better than XML that the caller must write. */
const BODY_RANKS: Record<Body['format'], number> = {
  json: 0,
  lines: 1,
  urlencoded: 1,
  multipart: 1,
  text: 2,
  binary: 2,
}

function byPreference(bodies: readonly Body[]): Body[] {
  return bodies.toSorted((a, b) => BODY_RANKS[a.format] - BODY_RANKS[b.format])
}

function payloadsOf({ operations, webhooks }: DescribedApi): Payload[] {
  const titled = ({ operationId, bodies }: DescribedOperation, words: string): Payload[] =>
    bodies.map((body) => ({ ...body, title: operationId ?? words }))
  // A callback's path is an expression, so it goes by the operation that registers it.
  const ofCallbacks = operations.flatMap(({ operationId, method, path, callbacks }) =>
    callbacks.flatMap((callback) =>
      titled(callback, `${operationId ?? `${method.toLowerCase()} ${path}`} callback`),
    ),
  )
  return [...ofCallbacks, ...webhooks.flatMap((webhook) => titled(webhook, webhook.path))]
}

/**
 * Keeps of a description what a caller gives and gets. That leaves out the headers that the client
 * sets itself, bodies on GET and HEAD, and all of a webhook or a callback but its payload.
 */
export function toClientView(described: DescribedApi): ClientView {
  const { webhooks, ...common } = described
  const incoming = [...described.operations.flatMap(({ callbacks }) => callbacks), ...webhooks]
  const leftOut = incoming.flatMap(({ origins }) => origins)
  const withUnsendableBody: Origin[] = []
  const apiKeys = new Set(
    described.schemes.flatMap((scheme) =>
      scheme.kind === 'apiKey' ? [parameterKeyOf(scheme.location, scheme.parameter)] : [],
    ),
  )
  const servers = new ClientServers(described.servers)

  const viewOperation = (whole: DescribedOperation): Operation => {
    const { parameters, bodies, responses: _, servers: own, callbacks: __, ...rest } = whole
    const takesBody = whole.method !== 'GET' && whole.method !== 'HEAD'
    const operation: Operation = extend(rest, {
      parameters: parameters
        .filter((parameter) => !isManaged(parameter))
        .map((parameter) => viewParameter(parameter, apiKeys)),
      bodies: takesBody ? byPreference(bodies) : [],
      isBodyRequired: takesBody && whole.isBodyRequired,
      ...viewResponses(whole, leftOut),
      server: servers.choose(own),
    })
    leftOut.push(...parameters.filter(isManaged).map(({ origin }) => origin))
    if (!takesBody && !bodies.every(isEmptyForm))
      withUnsendableBody.push(...whole.origins.slice(0, 1))
    return operation
  }

  const operations = described.operations.map(viewOperation)
  const api = { ...common, operations, payloads: payloadsOf(described), servers: servers.all }
  return { api, leftOut, withUnsendableBody }
}
