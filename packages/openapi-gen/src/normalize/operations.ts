import type { Body, Origin } from '../ir/api.ts'
import type { DescribedOperation } from '../ir/described.ts'
import { spendWork, workingOn } from '../shared/budget.ts'
import { asObject, asText, isObject, type JsonObject } from '../shared/json.ts'
import { DescriptionError } from '../shared/problems.ts'
import { readBodies, readPayloads } from './bodies.ts'
import { listAt, mapAt, objectAt } from './containers.ts'
import { type Context, WORK_PER_PART } from './context.ts'
import { componentName } from './media.ts'
import { assertNothingLost, warnOfMisspellings } from './misspellings.ts'
import { listParameters, readParameters } from './parameters.ts'
import { exceededLimitOf, reconcilePath } from './path.ts'
import { type ListedOperation, listOperations } from './path-items.ts'
import { docsOf, entriesWithoutExtensions } from './reader.ts'
import { readResponses } from './responses.ts'
import { readOwnServers } from './servers.ts'
import { bodyOfParameters } from './swagger.ts'

const originsAmong = (...values: unknown[]): Origin[] =>
  values.filter((value): value is object => typeof value === 'object' && value !== null)

/** Reads an operation of the API. With `hookName`, it reads one of that webhook or callback. */
function readOperation(
  writtenPath: string,
  { method, wireMethod, item, raw: found, written }: ListedOperation,
  context: Context,
  hookName?: string,
): DescribedOperation {
  const { reader, security } = context
  const raw = found ?? {}
  const isHook = hookName !== undefined
  const operationId = asText(raw.operationId)
  const tags = listAt(raw, 'tags', reader, (tag) => (asText(tag) ? [tag] : undefined)) ?? []
  spendWork(WORK_PER_PART + tags.length + (operationId?.length ?? 0))
  warnOfMisspellings(raw, 'operation', reader)

  const listed = listParameters(item, raw, context)
  const fields = listed.map((parameter) => parameter.raw)
  const requestBody =
    objectAt(raw, 'requestBody', reader) ?? bodyOfParameters(fields, raw, reader) ?? {}
  const sharedName = componentName(raw.requestBody, 'Body')
  const title = sharedName ?? `${operationId ?? `${method.toLowerCase()} ${writtenPath}`} Body`
  const bodies: Body[] = isHook
    ? readPayloads(requestBody, `${operationId ?? hookName} Payload`, context)
    : readBodies(requestBody, title, sharedName !== undefined, context)
  // A callback may lead back to itself, and OpenAPI gives one inside another no meaning.
  const callbacks = isHook ? [] : readCallbacks(raw, context)
  const parameters = readParameters(listed, context)

  const docs = docsOf(raw)
  // A client uses only a hook's payload. The origins are the rest, so that flaws there can be waived.
  const own = isHook ? [raw.parameters, raw.responses, raw.servers] : [written]
  return {
    operationId,
    method,
    wireMethod,
    writtenPath,
    ...(isHook
      ? { path: writtenPath, parameters }
      : reconcilePath(writtenPath, parameters, raw, context)),
    tags: tags.map(String),
    docs: {
      ...docs,
      summary: docs.summary ?? asText(item.summary),
      description: docs.description ?? asText(item.description),
    },
    bodies,
    isBodyRequired: requestBody.required === true,
    bodyDocs: { description: asText(requestBody.description) },
    responses: readResponses(raw, context, !isHook),
    ...security.requirementsOf(raw, item),
    servers: readOwnServers(item, raw, reader),
    callbacks,
    origins: originsAmong(
      ...own,
      item.parameters,
      item.servers,
      raw.security ?? reader.root.security,
    ),
    isUnread: !found,
  }
}

/** The operations of a webhook's or a callback's path item. */
function readHook(
  name: string,
  key: string,
  item: unknown,
  context: Context,
): DescribedOperation[] {
  return listOperations(context.reader.follow(item) ?? {}, context.reader).map((listed) =>
    readOperation(key, listed, context, name),
  )
}

function readCallbacks(operation: JsonObject, context: Context): DescribedOperation[] {
  const { reader } = context
  return Object.entries(mapAt(operation, 'callbacks', reader)).flatMap(([name, callback]) =>
    entriesWithoutExtensions(reader.follow(callback)).flatMap(([url, item]) =>
      readHook(name, url, item, context),
    ),
  )
}

export function readWebhooks(context: Context): DescribedOperation[] {
  const { root } = context.reader
  const holder = mapAt(root, root.webhooks ? 'webhooks' : 'x-webhooks', context.reader)
  return Object.entries(holder).flatMap(([name, item]) =>
    workingOn({ holder, key: name }, () => readHook(name, name, item, context)),
  )
}

/** The operations of one path. One that cannot be read gets a stand-in, which a filter can exclude. */
function readPath(holder: JsonObject, path: string, context: Context): DescribedOperation[] {
  const { reader } = context
  const written = holder[path]
  if (!isObject(written)) {
    if (written !== null) reader.warnings.add('malformed-entry', holder, path)
    return []
  }
  const exceededLimit = exceededLimitOf(path)
  if (exceededLimit)
    reader.findings.defer(new DescriptionError(exceededLimit, holder, path), written)
  const item = exceededLimit ? undefined : reader.follow(written)
  if (item)
    return listOperations(item, reader).map((listed) => readOperation(path, listed, context))
  const standIn = { method: '', wireMethod: '', item: {}, raw: undefined, written }
  // A path past the limit is not parsed, but is kept as written for a filter to match.
  return [{ ...readOperation(exceededLimit ? '/' : path, standIn, context), writtenPath: path }]
}

/** Keeps each route once, since `x-ms-paths` may repeat one, and warns of ids that repeat. */
function withoutRepeats(
  operations: DescribedOperation[],
  { reader }: Context,
): DescribedOperation[] {
  const routes = new Set<string>()
  const ids = new Set<string | undefined>()
  return operations.filter(({ method, writtenPath, operationId, origins: [written] }) => {
    const raw = reader.follow(written) ?? Object(written)
    if (routes.has(`${method} ${writtenPath}`)) {
      reader.warnings.add('malformed-entry', raw)
      return false
    }
    if (operationId && ids.has(operationId))
      reader.warnings.add('duplicate-operation-id', raw, 'operationId')
    routes.add(`${method} ${writtenPath}`)
    ids.add(operationId)
    return true
  })
}

/** Every operation of a description, in the order written. */
export function readOperations(context: Context): DescribedOperation[] {
  const { reader } = context
  // A broken reference to all the paths fails at once, since no filter could exclude it.
  reader.follow(reader.root.paths, (error) => {
    throw error
  })
  const paths = mapAt(reader.root, 'paths', reader)
  const written = [paths, asObject(reader.root['x-ms-paths'])].flatMap((holder) =>
    entriesWithoutExtensions(holder).flatMap(([key]) =>
      workingOn({ holder, key }, () => readPath(holder, key, context)),
    ),
  )
  const operations = withoutRepeats(written, context)
  if (operations.length === 0) assertNothingLost(reader, paths)

  // If any operation has security requirements, one without `security` is taken to be public.
  const isStated = operations.some(({ security }) => security?.length)
  return isStated
    ? operations.map((operation) => ({ ...operation, security: operation.security ?? [] }))
    : operations
}
