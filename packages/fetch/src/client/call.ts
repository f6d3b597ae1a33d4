import { FetchTimeoutError, type FetchValidationError, type Phase } from '../contracts/errors.ts'
import type { CallInput } from '../contracts/options.ts'
import {
  runValidator,
  type StandardSchema,
  toValidationError,
  type Validation,
  type Validator,
} from '../contracts/validator.ts'
import { type HeaderRecord, mergeHeaders } from '../request/headers.ts'
import type { JsonCodec } from './definition.ts'
import type { Endpoint } from './endpoint.ts'

/** One call in progress, as body writers and response readers see it. */
export interface Call extends Pick<Endpoint, 'route' | 'definition'> {
  readonly endpoint: Endpoint
  readonly input: CallInput
  /** Replaces the URL that the input would give. */
  readonly url: string | undefined
  /** The request's headers so far. A body writer adds to them. */
  readonly headers: HeaderRecord
  /** The options for `fetch`. */
  readonly init: RequestInit
  /** Set if the route has `def_json`. */
  readonly json: JsonCodec | undefined
  /** The caller's own signal. */
  readonly signal: AbortSignal | null | undefined
  /** Validates a value as the call's `validate` says, and resolves to the value to go on with. */
  check(phase: Phase, validator: Validator | null | undefined, value: unknown): Promise<unknown>
  /** Throws a mismatch, reports it or lets it pass, as the call's `validate` says. */
  refuse(error: FetchValidationError): unknown
  /** Runs work under the timeout and the caller's signal, and rejects as soon as either fires. */
  within<Result>(work: () => Promise<Result>): Promise<Result>
}

/** Settles the options of one call: the caller's over the builder's over the router's. */
export function startCall(endpoint: Endpoint, input: CallInput, url?: string): Call {
  const { route, definition, config, timeout: limit } = endpoint
  const init = { ...endpoint.init, ...input.options }
  const timeout = input.timeout ?? limit
  const signal = input.signal ?? init.signal

  // A derived signal keeps every listener, those of `fetch` too, off the caller's long-lived one.
  const expiry = timeout || signal ? new AbortController() : undefined
  const stop = expiry && AbortSignal.any([expiry.signal, signal ?? expiry.signal])
  if (stop) init.signal = stop

  const modeOf = (phase: Phase) => {
    const pick = (setting?: Validation) =>
      typeof setting === 'object' ? setting[phase === 'response' ? phase : 'request'] : setting
    return pick(input.validate) ?? pick(config.validate)
  }
  const refuse: Call['refuse'] = (error) => {
    const mode = modeOf(error.phase)
    if (mode === 'warn')
      return config.onInvalid ? config.onInvalid(error) : console.warn(error.message)
    if (mode !== 'off') throw error
  }

  return {
    route,
    definition,
    endpoint,
    input,
    url,
    signal,
    init,
    json: definition.json && (definition.json[0] ?? JSON),
    headers: mergeHeaders(
      { accept: route.accept },
      config.headers,
      ...(definition.default_headers ?? []),
      input.options?.headers,
      input.headers,
    ),
    refuse,
    async check(phase, validator, value) {
      try {
        if (validator && modeOf(phase) !== 'off') return await runValidator(validator, value)
      } catch (failure) {
        await refuse(toValidationError(route, phase, value, failure))
      }
      return (validator as StandardSchema | undefined)?.['~convert']?.(value) ?? value
    },
    async within(work) {
      if (!stop) return await work()
      stop.throwIfAborted()
      // setTimeout fires at once on a delay past 32 bits.
      const timer =
        timeout &&
        setTimeout(
          () =>
            expiry.abort(
              new FetchTimeoutError(route, `timed out after ${timeout} ms`, { timeout }),
            ),
          Math.min(timeout, 2e9),
        )
      try {
        return await new Promise((resolve, reject) => {
          stop.onabort = () => reject(stop.reason)
          work().then(resolve, reject)
        })
      } finally {
        clearTimeout(timer)
        stop.onabort = null
      }
    },
  }
}
