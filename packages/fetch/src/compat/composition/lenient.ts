import { andThen } from '../../contracts/maybe-promise.ts'
import type { Relax, ZodSchema } from '../../zod/internals.ts'
import { createRelax, relax } from '../../zod/lenient/relax.ts'
import { withRun } from '../../zod/run.ts'
import { codecOf } from './layers.ts'
import { modelOf } from './wire.ts'

/**
 * The lenient judge of a scalar that has a codec. Its TypeScript type is that of the codec's output,
 * so a value that fails the checks passes only if it can still be converted.
 */
function convertible(wire: ZodSchema): ZodSchema | undefined {
  const model = modelOf(wire)
  if (model === wire || !codecOf(model)) return undefined
  return withRun(wire, ({ value }, context) =>
    andThen(wire._zod.run({ value, issues: [] }, context), (strict) => {
      if (strict.issues.length === 0) return strict
      const converted = relax(model)._zod.run({ value, issues: [] }, context)
      return andThen(converted, ({ issues }) => ({ value, issues }))
    }),
  )
}

/** Gives the copy of a wire schema that judges under `validate: 'lenient'`. It changes no value either. */
export const relaxWire: Relax = /* @__PURE__ */ createRelax(convertible)
