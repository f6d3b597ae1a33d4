import type { Call } from '../contracts/call.ts'
import type { Endpoint } from '../contracts/definition.ts'
import { type Phase, rethrowControlFlow } from '../contracts/errors.ts'
import {
  runValidator,
  type StandardSchema,
  toValidationError,
  type Validation,
  type ValidationMode,
} from '../contracts/validator.ts'
import { bounded } from '../zod/bounded/bounded.ts'
import { runLeniently } from './lenient/lenient.ts'

/** How the last sentence of a mismatch's message starts. */
export const ADVICE = '. If the description is wrong, try '

function modeIn(setting: Validation | undefined, phase: Phase): ValidationMode | undefined {
  return typeof setting === 'object' ? setting[phase === 'response' ? phase : 'request'] : setting
}

/** What a call does with mismatches, by its own `validate` or else its router's. */
export function createValidation(
  { route, config }: Endpoint,
  setting: Validation | undefined,
): Pick<Call, 'check' | 'refuse'> {
  const modeOf = (phase: Phase) => modeIn(setting, phase) ?? modeIn(config.validate, phase)

  const refuse: Call['refuse'] = (error) => {
    const mode = modeOf(error.phase)
    if (mode === 'off') return
    if (mode !== 'warn') throw error
    return config.onInvalid ? config.onInvalid(error) : console.warn(error.message)
  }

  const check: Call['check'] = async (phase, validator, value) => {
    const mode = modeOf(phase)
    try {
      if (validator && mode !== 'off')
        return await runValidator(
          phase === 'response' ? bounded(validator, value) : validator,
          value,
        )
    } catch (refusal) {
      rethrowControlFlow(refusal)
      const lenientHint = mode === 'lenient' ? '' : "validate: 'lenient', "
      const advice = `${ADVICE}${lenientHint}--overlay or fetchtree learn`
      const errorOf = (failure: unknown) => toValidationError(route, phase, value, failure, advice)
      if (validator && mode === 'lenient') {
        const output = await runLeniently(validator, value, phase === 'response', refusal).catch(
          (failure) => Promise.reject(errorOf(failure)),
        )
        await config.onInvalid?.(errorOf(refusal))
        return output
      }
      await refuse(errorOf(refusal))
    }
    return (validator as StandardSchema | undefined)?.['~convert']?.(value) ?? value
  }
  return { check, refuse }
}
