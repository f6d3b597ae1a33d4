import {
  FetchValidationError,
  type Phase,
  rethrowControlFlow,
  type Thrown,
  UnsendableValueError,
} from './errors.ts'
import { explainIssue, type StandardIssue, shorten, toIssue } from './issues.ts'
import type { RouteName } from './route.ts'

type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: ReadonlyArray<StandardIssue> }

/** What a call needs of a [Standard Schema](https://standardschema.dev). */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
  /** Converts a value without checking it, for when `validate` is `'warn'` or `'off'`. */
  readonly '~convert'?: (value: unknown) => unknown
  /** Gives the validator that a refused value is tried on when `validate` is `'lenient'`. */
  readonly '~relax'?: () => Validator
}

/** A Standard Schema, or a function that returns the value or throws. */
export type Validator = StandardSchema | ((value: never) => unknown)

/** What a validator gives back. */
export type OutputOf<V> = V extends StandardSchema
  ? NonNullable<V['~standard']['types']>['output']
  : V extends (value: never) => infer Output
    ? Awaited<Output>
    : unknown

/** What a caller passes to a validator. A function that takes `unknown` goes by its result. */
export type InputOf<V> = V extends StandardSchema
  ? NonNullable<V['~standard']['types']>['input']
  : V extends (value: infer Input) => infer Output
    ? unknown extends Input
      ? Awaited<Output>
      : Input
    : unknown

/**
 * What a mismatch does:
 * - `throw`: it fails the call
 * - `lenient`: it fails the call only if the value's TypeScript type would be false
 * - `warn`: it goes to `onInvalid`, and the value goes on as it is
 * - `off`: it is never looked for
 */
export type ValidationMode = 'throw' | 'lenient' | 'warn' | 'off'

/** One mode for both directions, or one for each. */
export type Validation =
  ValidationMode | { request?: ValidationMode | undefined; response?: ValidationMode | undefined }

/** Makes a validator of a type guard. */
export function guard<Value>(test: (value: unknown) => value is Value): StandardSchema<Value> {
  return {
    '~standard': {
      validate: (value) => (test(value) ? { value } : { issues: [{ message: 'guard failed' }] }),
    },
  }
}

/** A validator that only states a type and lets every value pass. */
export function unchecked<Value>(): StandardSchema<Value> {
  return { '~standard': { validate: (value) => ({ value: value as Value }) } }
}

/** Makes our error of a Standard Schema failure, or of whatever a validator function threw. */
export function toValidationError(
  route: RouteName,
  phase: Phase,
  value: unknown,
  cause: unknown,
  advice = '',
): FetchValidationError {
  rethrowControlFlow(cause)
  const { issues: given, message = String(cause) } = (cause as Thrown) ?? {}
  const found = (Array.isArray(given) ? given : [{ message }]) as StandardIssue[]
  const issues = Array.from(found, toIssue)

  // Our own messages quote no value, and their paths need not exist in `value`, so they stay as they are.
  const isOurs = cause instanceof UnsendableValueError
  const [first = { message: '' }] = found
  const { path, message: detail } = isOurs ? toIssue(first) : explainIssue(first, value)
  const place = [`invalid ${phase}`, ...path].map(String).join('.')
  // A validator's message may quote the value, which in a header or a cookie is often a credential.
  const isSensitive = /headers|cookies/.test(phase) && !isOurs && detail !== 'missing'
  const count = issues.length > 1 ? ` (${issues.length} issues)` : ''
  const reason = `${shorten(place)}${isSensitive ? '' : `: ${shorten(detail)}`}${count}${advice}`
  return new FetchValidationError(route, reason, { phase, issues, value, cause })
}

/** Resolves to the validator's output, or rejects with its failure. */
export async function runValidator(validator: Validator, value: unknown): Promise<unknown> {
  // Asked first because some schemas, such as ArkType's, are functions too.
  if (!('~standard' in validator)) return validator(value as never)
  const result = await validator['~standard'].validate(value)
  if (result.issues) throw result
  return result.value
}

/** Whether a validator lets a value pass. */
export function accepts(validator: Validator, value: unknown): Promise<boolean> {
  return runValidator(validator, value).then(
    () => true,
    () => false,
  )
}
