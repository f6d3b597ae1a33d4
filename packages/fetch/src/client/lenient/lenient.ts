import { rethrowControlFlow, type Thrown } from '../../contracts/errors.ts'
import { runValidator, type Validator } from '../../contracts/validator.ts'
import type { RawIssue } from '../../zod/internals.ts'
import { relaxedValidator } from '../../zod/lenient/relax.ts'
import { withoutNulls } from './nulls.ts'

/**
 * Gives a refused value a second chance under `validate: 'lenient'`. Resolves to the output, or
 * rejects with the mismatch that is left, or else with `refusal`.
 */
export async function runLeniently(
  validator: Validator,
  value: unknown,
  isResponse: boolean,
  refusal: unknown,
): Promise<unknown> {
  const relaxed = relaxedValidator(validator)
  if (!relaxed) throw refusal
  try {
    return await runValidator(relaxed, value)
  } catch (failure) {
    rethrowControlFlow(failure)
    const issues = (failure as Thrown)?.issues as RawIssue[] | undefined
    // The user's own code has thrown, on a value that it was never meant to see.
    if (!issues) throw refusal
    const withoutAbsent = isResponse ? withoutNulls(value, issues) : value
    if (withoutAbsent === value) throw failure
    return runLeniently(validator, withoutAbsent, isResponse, refusal)
  }
}
