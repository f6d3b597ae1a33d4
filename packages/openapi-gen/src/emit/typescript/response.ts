import type { Content, Operation, Response, ResponseHeader } from '../../ir/api.ts'
import { dereference, isAnything, isBare, splitNull } from '../../ir/build.ts'
import type { Schema } from '../../ir/schema.ts'
import {
  alternatives,
  call,
  enclose,
  literal,
  objectLiteral,
  optionsLiteral,
  quote,
  spaced,
  typeKey,
  typeLiteral,
  valueKey,
} from './code.ts'
import type { Plan } from './plan.ts'
import type { Printers } from './printers.ts'

/** The entry for a body that is read without a check. */
const UNCHECKED = 'null'

function contentTypes({ format, schema }: Content, { module, types }: Printers): string[] {
  const iterableOf = (item: string) => [enclose('AsyncIterableIterator<', item, '>')]
  switch (format) {
    case 'binary':
      return ['Blob']
    case 'lines':
    case 'events':
      return iterableOf(types.print(schema))
    case 'eventData':
      return iterableOf(enclose(`${module.runtime('ServerSentEvent')}<`, types.print(schema), '>'))
    default:
      return types.alternativesOf(schema)
  }
}

function statusTypes(responses: Response[], whenEmpty: string, printers: Printers): string {
  const members = responses.map(({ status, contents }) => {
    const types = contents.length
      ? contents.flatMap((content) => contentTypes(content, printers))
      : [whenEmpty]
    return `${typeKey(status)}:${spaced(alternatives(types))}`
  })
  return typeLiteral(members)
}

/** For each media type that a call can choose, the successes as they are then. */
function acceptTypes(successes: Response[], printers: Printers): string[] {
  const choices = successes
    .filter(({ contents }) => contents.length > 1)
    .flatMap(({ contents }) => contents)
  const mediaTypes = new Set(
    choices.map(({ mediaType }) => mediaType).filter((type) => !type.includes('*')),
  )
  const members = [...mediaTypes].map((mediaType) => {
    const narrowed = successes.map(({ status, contents }) => {
      const chosen = contents.filter((content) => content.mediaType === mediaType)
      return { status, contents: chosen.length > 0 ? chosen : contents }
    })
    return `${quote(mediaType)}: ${statusTypes(narrowed, 'undefined', printers)}`
  })
  return members.length > 0 ? [`accepts: ${typeLiteral(members)}`] : []
}

/** A header's kind as `typedHeaders` knows it, which is also its type. */
function headerKind(schema: Schema, plan: Plan, isItem = false): string {
  const [nonNull] = splitNull(dereference(schema, plan.api.models))
  const target = dereference(nonNull, plan.api.models)
  if (target.kind === 'array' && !isItem) return `${headerKind(target.items, plan, true)}[]`
  if (target.kind === 'number') return plan.conversionOf(target) === 'bigint' ? 'bigint' : 'number'
  if (target.kind === 'enum' && target.values.every((value) => typeof value === 'number'))
    return 'number'
  return target.kind === 'boolean' ? 'boolean' : 'string'
}

function requiredHeaderTypes(responses: Response[]): string[] {
  const members = responses.flatMap(({ status, requiredHeaders = [] }) =>
    requiredHeaders.length
      ? `${typeKey(status)}:${spaced(alternatives(requiredHeaders.map(quote)))}`
      : [],
  )
  return members.length ? [`requiredHeaders: ${typeLiteral(members)}`] : []
}

/** The members of an operation's type that say what a call gives. */
export function responseTypes(
  { successes, errors, responseHeaders }: Operation,
  printers: Printers,
): string[] {
  const header = (entry: ResponseHeader) =>
    printers.types.member(entry, [headerKind(entry.schema, printers.module.plan)])
  return [
    `responses: ${statusTypes(successes, 'undefined', printers)}`,
    ...acceptTypes(successes, printers),
    ...(errors.length ? [`errors: ${statusTypes(errors, 'unknown', printers)}`] : []),
    ...(responseHeaders.length
      ? [`responseHeaders: ${typeLiteral(responseHeaders.map(header))}`]
      : []),
    ...requiredHeaderTypes([...successes, ...errors]),
  ]
}

function printReplyInfo({ requiredHeaders = [] }: Response, type?: string): string | undefined {
  return optionsLiteral({
    headers: requiredHeaders.length > 0 && literal(requiredHeaders),
    type: type !== undefined && type !== 'application/json' && quote(type),
  })
}

/**
 * The `replies` of a route: the statuses, required headers and media types that `createHandler`
 * cannot read off its schemas. A lone 200 is the default, and is left out.
 */
export function printReplies({ successes, errors }: Operation): string | undefined {
  const member = ({ status }: Response, info = '{}') => `${typeKey(status)}: ${info}`
  const members = successes.map((response) => member(response, printReplyInfo(response)))
  for (const response of errors) {
    const [content] = response.contents
    const info = printReplyInfo(response, content?.mediaType ?? response.unreadType)
    if (info || !content) members.push(member(response, info))
  }
  return members.join() === '200: {}' ? undefined : objectLiteral(members)
}

/**
 * A body that is described as JSON is parsed whatever its `Content-Type`. The exceptions are schemas
 * for any value and for a string, which could as well be the plain text or bytes that it names.
 */
function jsonEntry(schema: Schema, { module, validators }: Printers): string {
  const { plan } = module
  if (isAnything(dereference(schema, plan.api.models))) return call(module.runtime('anyResponse'))
  const validator = validators?.response(schema)
  const kinds = plan.kindsOf(schema).filter((kind) => kind !== 'null')
  const isString = kinds.length > 0 && kinds.every((kind) => kind === 'string')
  return isString ? call(module.runtime('stringResponse'), validator) : (validator ?? UNCHECKED)
}

/** Whether a body is read as text and may be any text, so that there is nothing to validate. */
export function isAnyText({ format, schema, jsonEvents }: Content): boolean {
  return format !== 'json' && !jsonEvents && schema.kind === 'string' && isBare(schema)
}

function contentEntry(content: Content, printers: Printers): string {
  const { format, schema, jsonEvents = false } = content
  const { module } = printers
  // Printing a validator imports what it uses, so none is printed that would be left out.
  if (format === 'json') return jsonEntry(schema, printers)
  if (format === 'binary') return call(module.runtime('blobResponse'))
  if (format === 'any') return call(module.runtime('anyResponse'))
  const validator = isAnyText(content) ? undefined : printers.validators?.response(schema)
  switch (format) {
    case 'text':
      return call(module.runtime('textResponse'), validator)
    case 'lines':
      return call(module.runtime('jsonLines'), validator)
    default: {
      const parsesJsonByDefault = format === 'eventData' && validator !== undefined
      return call(
        module.runtime(format === 'events' ? 'eventItems' : 'eventStream'),
        validator,
        optionsLiteral({ json: jsonEvents !== parsesJsonByDefault && literal(jsonEvents) }),
      )
    }
  }
}

/** The validator or the reader of one status's body. */
function statusEntry({ contents }: Response, printers: Printers): string {
  const entries = contents.map((content) => contentEntry(content, printers))
  if (new Set(entries).size <= 1) return entries[0] ?? UNCHECKED
  const byType = contents.map(({ mediaType }, index) => `${quote(mediaType)}: ${entries[index]}`)
  return call(printers.module.runtime('byMediaType'), objectLiteral(byType))
}

/** The builder calls that read and validate a response. */
export function responseSteps(
  { successes, errors, responseHeaders }: Operation,
  printers: Printers,
): string[] {
  const { module } = printers
  const entriesOf = (responses: Response[]) =>
    responses.map((response) => ({
      key: typeKey(response.status),
      entry: statusEntry(response, printers),
    }))
  const mapOf = (entries: { key: string; entry: string }[]) =>
    objectLiteral(entries.map(({ key, entry }) => `${key}: ${entry}`))
  const steps: string[] = []

  const results = entriesOf(successes)
  const distinct = [...new Set(results.map(({ entry }) => entry))]
  const shared = distinct.length === 1 ? distinct[0] : undefined
  if (shared !== UNCHECKED)
    steps.push(call('.def_response', shared ?? call(module.runtime('byStatus'), mapOf(results))))

  // A status without a schema is listed only to keep a range or the default from claiming it.
  const failures = entriesOf(errors)
  const hasCatchAll = failures.some(({ key, entry }) => !/^\d+$/.test(key) && entry !== UNCHECKED)
  const listed = failures.filter(({ entry }) => entry !== UNCHECKED || hasCatchAll)
  if (listed.length) steps.push(call('.def_errors', mapOf(listed)))

  if (responseHeaders.length) {
    const kinds = responseHeaders.map(
      ({ name, schema }) => `${valueKey(name)}: ${quote(headerKind(schema, module.plan))}`,
    )
    steps.push(
      call('.def_response_headers', call(module.runtime('typedHeaders'), objectLiteral(kinds))),
    )
  }
  return steps
}
