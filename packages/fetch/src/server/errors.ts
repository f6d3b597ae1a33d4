import type { Phase } from '../contracts/errors.ts'
import { shorten } from '../contracts/issues.ts'

/** A part of a request that has a validator. */
export type InputPhase = Exclude<Phase, 'response'>

/** How far a request had come when it failed. In `stream`, the status has been sent already. */
export type ServerPhase = 'route' | 'context' | 'authenticate' | Phase | 'handler' | 'stream'

/** One thing that is wrong with a request. */
export interface RequestIssue {
  in: InputPhase
  /** The keys that lead from that part of the request to the fault. */
  path: PropertyKey[]
  message: string
}

/**
 * A request that the server refuses. Its message and its issues are sent to the client.
 * @example throw new RequestError(403, 'This needs the scope write')
 */
export class RequestError extends Error {
  override readonly name = 'RequestError'
  readonly status: number
  readonly issues: readonly RequestIssue[]
  /** The headers that the status calls for, such as `allow`. */
  readonly headers: Readonly<Record<string, string>>

  constructor(
    status: number,
    message: string,
    { issues = [], headers = {} }: Partial<Pick<RequestError, 'issues' | 'headers'>> = {},
  ) {
    super(message)
    this.status = status
    this.issues = issues
    this.headers = headers
  }
}

/** The answer would otherwise be many times the size of the request. */
const MAX_ISSUES = 100
const MAX_ISSUE_BYTES = 48_000
/** In characters, so that even one issue that is all escapes stays within those bytes. */
const MAX_PATH_LENGTH = 4000

/** An issue with its keys and its message cut short, and without the end of a very long path. */
function shortened(issue: RequestIssue): RequestIssue {
  const path: PropertyKey[] = []
  let length = 0
  for (const given of issue.path) {
    // A validator may name a member of a `Map` or a `Set` by any value.
    const key = typeof given === 'number' ? given : shorten(String(given))
    length += String(key).length + 1
    if (length > MAX_PATH_LENGTH) break
    path.push(key)
  }
  return { in: issue.in, path, message: shorten(issue.message) }
}

/** The first issues, as many as fit in an answer. */
function firstIssues(issues: readonly RequestIssue[]): RequestIssue[] {
  const encoder = new TextEncoder()
  let bytes = 0
  return issues
    .slice(0, MAX_ISSUES)
    .map(shortened)
    .filter((issue) => {
      bytes += encoder.encode(JSON.stringify(issue)).length
      return bytes <= MAX_ISSUE_BYTES
    })
}

/** A 400 for these issues. */
export function invalidRequest(found: readonly RequestIssue[]): RequestError {
  const issues = firstIssues(found)
  const [first] = issues as [RequestIssue]
  const place = shorten([first.in, ...first.path].join('.'))
  const count = found.length > 1 ? ` (${found.length} issues)` : ''
  return new RequestError(400, `Invalid ${place}: ${first.message}${count}`, { issues })
}

/** A 400 for a part of a request that cannot be read at all. */
export function unreadable(
  part: InputPhase,
  message: string,
  path: PropertyKey[] = [],
): RequestError {
  return invalidRequest([{ in: part, path, message }])
}
