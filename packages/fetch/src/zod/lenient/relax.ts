// A schema's relaxed copy passes every value of which the schema's TypeScript type is still true:
//   strict:  z.strictObject({ mail: z.email().max(254) })
//   relaxed: z.looseObject({ mail: z.string() })

import type { StandardSchema, Validator } from '../../contracts/validator.ts'
import { copySchema, customRelaxOf } from '../bounded/copy.ts'
import type { Relax, ZodCheck, ZodDefinition, ZodSchema } from '../internals.ts'
import { guardedConversion } from './conversion.ts'
import { markingNull } from './nulls.ts'
import { preferNearestBranch } from './union.ts'

/** A check that still runs, since some trim the value, but whose issue is dropped. */
function muted(check: ZodCheck, def: ZodDefinition): ZodCheck {
  // Only a check that is known to suit any float is muted for a number that has lost digits.
  const suitsFloats = /_than|multiple_of|float/.test(`${def.format ?? def.check}`)
  return (payload) => {
    const { issues, value } = payload
    const count = issues.length
    check(payload)
    const hasLostDigits = Number.isInteger(value) && !Number.isSafeInteger(value)
    if (suitsFloats || !hasLostDigits) issues.length = count
  }
}

/** What becomes of a check. A refinement of the user's stays, since it may narrow the type. */
function relaxedCheck({ _zod }: Pick<ZodSchema, '_zod'>, relax: Relax): ZodCheck | undefined {
  const { check, def } = _zod
  if (!check) return undefined
  const isRefinement = !def.check || /^(custom|propert)/.test(def.check)
  return isRefinement ? (check['~relax']?.(relax) ?? check) : muted(check, def)
}

/** A `z.unknown()`. Without zod at hand, it is made with the constructor of any other schema. */
function anything({ _zod }: ZodSchema): ZodSchema {
  const schema = new _zod.constr({ type: 'unknown' })
  schema._zod.run = (payload) => payload
  return schema
}

/** What a relaxed definition has in place of a schema's own checks and rules for keys. */
function relaxedRules(def: ZodDefinition, relax: Relax): Partial<ZodDefinition> {
  const checks = def.checks?.map((check) => ({
    _zod: { ...check._zod, check: relaxedCheck(check, relax) },
  }))
  // A loose record keeps the keys that it does not list. If it is one already, to list more would refuse more.
  if (!def.keyType || def.mode === 'loose') return { checks }
  return { checks, keyType: relax(def.keyType), mode: 'loose' }
}

function relaxedCopy(schema: ZodSchema, relax: Relax): ZodSchema {
  const { def } = schema._zod
  // `.catch()` never fails, and relaxing its inner schema would change when the fallback is used.
  if (def.type === 'catch') return schema
  const relaxChild: Relax = (child) =>
    child === def.catchall && child._zod.def.type === 'never' ? anything(child) : relax(child)
  const customRelax = customRelaxOf(schema)
  const copy = customRelax?.() ?? copySchema(schema, relaxChild, relaxedRules(def, relax))
  const internals = copy._zod
  // A format, such as `z.email()`, is its own check.
  internals.check = relaxedCheck(copy, relax)
  if (def.innerType) internals.run = markingNull(copy)
  if (def.options) preferNearestBranch(copy, def)
  if (def.in || customRelax) internals.run = guardedConversion(schema, internals.run)
  return copy
}

/** Makes a function that relaxes each schema once. `special` may give a copy of another kind. */
export function createRelax(special?: (schema: ZodSchema) => ZodSchema | undefined): Relax {
  const copies = new WeakMap<ZodSchema, ZodSchema>()
  const relax: Relax = (schema) => {
    const copy = copies.get(schema) ?? special?.(schema) ?? relaxedCopy(schema, relax)
    copies.set(schema, copy)
    return copy
  }
  return relax
}

export const relax: Relax = /* @__PURE__ */ createRelax()

/** What a refused value is tried on under `validate: 'lenient'`, if a validator has such a copy. */
export function relaxedValidator(validator: Validator): Validator | undefined {
  if ('_zod' in validator) return relax(validator as unknown as ZodSchema) as unknown as Validator
  return (validator as StandardSchema)['~relax']?.()
}
