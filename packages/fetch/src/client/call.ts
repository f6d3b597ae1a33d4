import type { Call } from '../contracts/call.ts'
import type { Phase } from '../contracts/errors.ts'
import type { CallInput } from '../contracts/options.ts'
import {
  runValidator,
  type StandardSchema,
  toValidationError,
  type Validation,
  type ValidationMode,
} from '../contracts/validator.ts'
import { mergeHeaders } from '../request/headers.ts'
import { createDeadline } from './deadline.ts'
import type { ReadyEndpoint } from './endpoint.ts'

function modeIn(setting: Validation | undefined, phase: Phase): ValidationMode | undefined {
  return typeof setting === 'object' ? setting[phase === 'response' ? phase : 'request'] : setting
}

/** Resolves the options of one call: the caller's over the builder's over the router's. */
export function startCall(endpoint: ReadyEndpoint, input: CallInput, url?: string): Call {
  const { route, definition, config, legacy } = endpoint
  const init = { ...endpoint.init, ...input.options }
  const signal = input.signal ?? init.signal
  const deadline = createDeadline(route, input.timeout ?? endpoint.timeout, signal)
  if (deadline.signal) init.signal = deadline.signal

  const modeOf = (phase: Phase) => modeIn(input.validate, phase) ?? modeIn(config.validate, phase)
  const refuse: Call['refuse'] = (error) => {
    const mode = modeOf(error.phase)
    if (mode === 'off') return
    if (mode !== 'warn') throw error
    return config.onInvalid ? config.onInvalid(error) : console.warn(error.message)
  }

  return {
    route,
    definition: legacy.definition,
    endpoint: legacy,
    input,
    url,
    signal,
    init,
    json: definition.json,
    headers: mergeHeaders(
      route.accept && { accept: route.accept },
      config.headers,
      ...(definition.defaultHeaders ?? []),
      input.options?.headers,
      input.headers,
      input.accept && { accept: input.accept },
    ),
    refuse,
    within: deadline.within,
    async check(phase, validator, value) {
      try {
        if (validator && modeOf(phase) !== 'off') return await runValidator(validator, value)
      } catch (failure) {
        await refuse(toValidationError(route, phase, value, failure))
      }
      return (validator as StandardSchema | undefined)?.['~convert']?.(value) ?? value
    },
  }
}
