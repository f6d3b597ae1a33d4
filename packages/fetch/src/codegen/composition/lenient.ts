import { createRelax, relax } from '../../client/lenient/relax.ts'
import { andThen, type Relax, type ZodSchema } from '../../contracts/zod.ts'
import { codecOf } from './layers.ts'
import { modelOf } from './wire.ts'

/** For a scalar that is converted: passes a value only if it can be, since its type is the result's. */
function convertible(wire: ZodSchema): ZodSchema | undefined {
  const model = modelOf(wire)
  if (model === wire || !codecOf(model)) return undefined
  const judge = new wire._zod.constr(wire._zod.def)
  judge._zod.run = ({ value }, context) =>
    andThen(wire._zod.run({ value, issues: [] }, context), (verdict) =>
      verdict.issues.length
        ? andThen(relax(model)._zod.run({ value, issues: [] }, context), ({ issues }) => ({
            value,
            issues,
          }))
        : verdict,
    )
  return judge
}

/** Gives the copy of a wire schema that judges under `validate: 'lenient'`. It changes no value either. */
export const relaxWire: Relax = /* @__PURE__ */ createRelax(convertible)
