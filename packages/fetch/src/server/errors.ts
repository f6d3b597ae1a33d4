import type { Phase } from '../contracts/errors.ts'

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

/** A 400 for these issues. */
export function invalidRequest(issues: readonly RequestIssue[]): RequestError {
  const [first] = issues as [RequestIssue]
  const place = [first.in, ...first.path].map(String).join('.')
  const count = issues.length > 1 ? ` (${issues.length} issues)` : ''
  return new RequestError(400, `Invalid ${place}: ${first.message}${count}`, {
    issues: issues.slice(0, MAX_ISSUES),
  })
}

/** A 400 for a part of a request that cannot be read at all. */
export function unreadable(
  part: InputPhase,
  message: string,
  path: PropertyKey[] = [],
): RequestError {
  return invalidRequest([{ in: part, path, message }])
}
