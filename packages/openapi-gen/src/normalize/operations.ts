import type { Body, Operation } from '../ir/api.ts'
import { asArray, asObject, asText, isObject, type JsonObject } from '../json.ts'
import { readBodies } from './bodies.ts'
import type { Context } from './context.ts'
import { componentName, mediaOf } from './media.ts'
import { listParameters, readParameter } from './parameters.ts'
import { fitPath } from './path.ts'
import { docsOf, entriesOf } from './reader.ts'
import { readResponses } from './responses.ts'
import { isHeaderName } from './security.ts'
import { bodyOfParameters } from './swagger.ts'

const METHODS = /^(get|put|post|delete|options|head|patch|trace|query)$/i

/** The operations of a path item, by upper-case method. */
function operationsOf(item: JsonObject, { reader }: Context): [string, JsonObject][] {
  const listed = [
    ...Object.entries(item).filter(([key]) => METHODS.test(key)),
    ...Object.entries(asObject(item.additionalOperations)),
  ]
  const byMethod = new Map<string, JsonObject>()
  for (const [key, value] of listed) {
    const operation = reader.follow(value)
    const method = key.toUpperCase()
    const isMethod = isHeaderName(key) && /^[A-Z]/.test(method)
    if (operation && isMethod && !byMethod.has(method)) byMethod.set(method, operation)
    else
      reader.warnings.add('malformed-entry', item, METHODS.test(key) ? key : 'additionalOperations')
  }
  return [...byMethod]
}

/** Makes a model of each payload that the API sends to its user, in a webhook or a callback. */
function readPayloads(name: string, value: unknown, context: Context): void {
  const { reader, schemas } = context
  for (const [, operation] of operationsOf(reader.follow(value) ?? {}, context)) {
    for (const { raw } of mediaOf(reader.follow(operation.requestBody)?.content, context)) {
      if (!isObject(raw.schema)) continue
      if (raw.schema.$ref) schemas.part(raw.schema, raw)
      else schemas.registry.entryFor(raw.schema, `${asText(operation.operationId) ?? name} Payload`)
    }
  }
}

function isEmptyForm({ schema }: Body): boolean {
  return schema.kind === 'object' && schema.properties.length === 0
}

function readOperation(
  writtenPath: string,
  method: string,
  item: JsonObject,
  raw: JsonObject,
  context: Context,
): Operation {
  const { reader, security, servers } = context
  const operationId = asText(raw.operationId)
  const listed = listParameters(item, raw, context)
  const requestBody = reader.follow(raw.requestBody) ?? bodyOfParameters(listed, raw, reader) ?? {}
  const sharedName = componentName(raw.requestBody, 'Body')
  const title = sharedName ?? `${operationId ?? `${method.toLowerCase()} ${writtenPath}`} Body`
  let bodies = readBodies(requestBody, title, sharedName !== undefined, context)
  if (method === 'GET' || method === 'HEAD') {
    if (!bodies.every(isEmptyForm)) reader.warnings.add('body-on-get', raw)
    bodies = []
  }
  for (const [name, callback] of Object.entries(asObject(raw.callbacks))) {
    for (const [, value] of entriesOf(reader.follow(callback))) readPayloads(name, value, context)
  }

  const docs = docsOf(raw)
  return {
    operationId,
    method,
    writtenPath,
    ...fitPath(
      writtenPath,
      listed.flatMap((parameter) => readParameter(parameter, context)),
      raw,
      context,
    ),
    tags: asArray(raw.tags).map(String),
    docs: {
      ...docs,
      summary: docs.summary ?? asText(item.summary),
      description: docs.description ?? asText(item.description),
    },
    bodies,
    isBodyRequired: requestBody.required === true,
    bodyDocs: { description: asText(requestBody.description) },
    ...readResponses(raw, method, context),
    security: security.requirementsOf(raw),
    server: servers.own(asArray(raw.servers).length ? raw.servers : item.servers),
  }
}

/** Every operation of a description, in the order written. */
export function readOperations(context: Context): Operation[] {
  const { reader } = context
  const { root } = reader
  const operations: Operation[] = []
  const routes = new Set<string>()
  const ids = new Set<string | undefined>()
  for (const holder of [reader.follow(root.paths) ?? {}, asObject(root['x-ms-paths'])]) {
    for (const [path, value] of entriesOf(holder)) {
      const item = reader.follow(value)
      if (!item && value !== null) reader.warnings.add('malformed-entry', holder, path)
      for (const [method, raw] of operationsOf(item ?? {}, context)) {
        if (routes.has(`${method} ${path}`)) {
          reader.warnings.add('malformed-entry', raw)
          continue
        }
        routes.add(`${method} ${path}`)
        const operation = readOperation(path, method, item ?? {}, raw, context)
        if (operation.operationId && ids.has(operation.operationId))
          reader.warnings.add('duplicate-operation-id', raw, 'operationId')
        ids.add(operation.operationId)
        operations.push(operation)
      }
    }
  }
  for (const [name, value] of Object.entries(asObject(root.webhooks ?? root['x-webhooks'])))
    readPayloads(name, value, context)

  // Once a description says what needs credentials, silence means that an operation needs none.
  const isStated = operations.some(({ security }) => security?.length)
  return isStated
    ? operations.map((operation) => ({ ...operation, security: operation.security ?? [] }))
    : operations
}
