import {
  type FetchError,
  type FetchResponseError,
  FetchValidationError,
  type Phase,
} from '../contracts/errors.ts'
import { withoutQuotedValue } from '../contracts/issues.ts'

/** An error as data. A refused value and a `cause` are left out, since they may hold a secret. */
export type PlainError<Error> =
  Error extends FetchResponseError<infer Data>
    ? { name: 'FetchResponseError'; message: string; data: Data }
    : Error extends FetchValidationError
      ? {
          name: 'FetchValidationError'
          message: string
          phase: Phase
          issues: { path: (string | number)[]; message: string }[]
        }
      : Error extends { name: infer Name }
        ? { name: Name; message: string }
        : never

/** A `.safe()` result without its `Response` and with a plain error. It narrows as that does. */
export type PlainResult<Result> = {
  [Key in keyof Result as Exclude<Key, 'response'>]: Key extends 'error'
    ? PlainError<Result[Key]>
    : Result[Key]
}

function plainError(error: FetchError): object {
  const { name, message } = error
  if (error instanceof FetchValidationError) {
    const issues = error.issues.map((issue) => ({
      path: issue.path.map((key) => (typeof key === 'number' ? key : String(key))),
      message: withoutQuotedValue(issue.message),
    }))
    return { name, message, phase: error.phase, issues }
  }
  return 'data' in error ? { name, message, data: error.data } : { name, message }
}

/**
 * Makes a `.safe()` result fit to be returned from a server action, or posted to a worker.
 * @example return plainResult(await client.books.POST.safe({ body }))
 */
export function plainResult<Result extends { ok: boolean; response?: unknown; error?: FetchError }>(
  result: Result,
): PlainResult<Result> {
  const { response, error, ...rest } = result
  const plain: object = error ? { ...rest, error: plainError(error) } : rest
  return plain as PlainResult<Result>
}
