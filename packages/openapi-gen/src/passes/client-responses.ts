import type { Content, Operation, Origin, Response, ResponseHeader } from '../ir/api.ts'
import type { DescribedOperation, DescribedResponse } from '../ir/described.ts'
import { UNKNOWN } from '../ir/schema.ts'

const ANY_SUCCESS: Response = {
  status: '2XX',
  contents: [{ mediaType: '*/*', format: 'any', schema: UNKNOWN, examples: [] }],
}

const ANY_MEDIA_TYPE = '*/*;q=0.1'

/** `fetch` follows these, so a call gets whatever they lead to. */
const isRedirect = ({ status }: Response): boolean => /^3(0[12378]|XX)$/.test(status)

const isSuccess = ({ status }: Response): boolean => status.startsWith('2')

/** `fetch` deals with an informational response itself. */
const isFinal = ({ status }: Response): boolean => !status.startsWith('1')

/** The headers of all responses. One is required only if every success requires it. */
function mergeHeaders(responses: readonly DescribedResponse[]): ResponseHeader[] {
  const headers = new Map<string, ResponseHeader>()
  const requiredBy = new Map<string, number>()
  for (const response of responses) {
    for (const header of response.headers) {
      const key = header.name.toLowerCase()
      if (!headers.has(key)) headers.set(key, header)
      if (header.required && isSuccess(response))
        requiredBy.set(key, (requiredBy.get(key) ?? 0) + 1)
    }
  }
  const successes = responses.filter(isSuccess).length
  return [...headers].map(([key, header]) => ({
    ...header,
    required: requiredBy.get(key) === successes,
  }))
}

/** The `Accept` header: the media types of the successes, with JSON preferred to the others. */
function acceptOf(successes: Response[]): string | undefined {
  const contents = successes.flatMap((response) => response.contents)
  const jsonTypes = successes.flatMap(({ contents: [first] }) =>
    first?.format === 'json' ? [first.mediaType] : [],
  )
  const types = [...new Set([...jsonTypes, ...contents.map(({ mediaType }) => mediaType)])]
  const weighted = types.map((type) => {
    if (!jsonTypes.includes(type)) return jsonTypes.length ? `${type};q=0.9` : type
    // A range would let the server choose XML for what we can only read as JSON.
    return type.includes('*') ? `application/json, ${type};q=0.9` : type
  })
  // Django REST framework answers 406 unless it may also send JSON, whatever the route then gives.
  const needsAnyType =
    types.length > 0 &&
    jsonTypes.length === 0 &&
    !types.some((type) => /^(application\/json|\*\/\*)\s*(;|$)/i.test(type))
  return [...weighted, ...(needsAnyType ? [ANY_MEDIA_TYPE] : [])].join(', ') || undefined
}

/** The 2xx responses. If there are none, `default` describes the success too. */
function describedSuccesses(responses: Response[]): Response[] {
  if (responses.some(isSuccess)) return responses.filter(isSuccess)
  const fallback = responses.find(({ status }) => status === 'default')
  return fallback ? [{ ...fallback, status: '2XX' }] : []
}

/** An operation's responses, split into successes and errors. Adds what it drops to `leftOut`. */
export function viewResponses(
  { method, responses }: DescribedOperation,
  leftOut: Origin[],
): Pick<Operation, 'successes' | 'errors' | 'responseHeaders' | 'accept'> {
  for (const response of responses) {
    if (!isFinal(response)) leftOut.push(response.origin)
    for (const { isRespelling, origin } of response.contents) if (isRespelling) leftOut.push(origin)
  }
  const final = responses.filter(isFinal)
  const all = final.map(({ status, contents, headers }): Response => {
    const distinct = method === 'HEAD' ? [] : contents.filter(({ isRespelling }) => !isRespelling)
    const requiredHeaders = headers.filter(({ required }) => required).map(({ name }) => name)
    return {
      status,
      requiredHeaders,
      contents: distinct,
    }
  })

  const described = describedSuccesses(all)
  // With a redirect and no 2xx, the result comes from another URL, of which nothing is known.
  const isRedirected = !all.some(isSuccess) && all.some(isRedirect)
  const successes = described.length && !isRedirected ? described : [ANY_SUCCESS]
  const accept = acceptOf(described)
  const isReadable = ({ format }: Content) => format === 'json' || format === 'text'
  const errors = all
    .filter((response) => !isSuccess(response))
    .map(({ status, requiredHeaders, contents }) => ({
      status,
      requiredHeaders,
      contents: contents.filter(isReadable),
      unreadType: contents.find((content) => !isReadable(content))?.mediaType,
    }))
  return {
    successes,
    errors,
    responseHeaders: mergeHeaders(final),
    accept:
      isRedirected && accept && !accept.includes('*/*') ? `${accept}, ${ANY_MEDIA_TYPE}` : accept,
  }
}
