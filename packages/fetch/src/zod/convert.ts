import { distanceOf } from '../contracts/issues.ts'
import { all, andThen, type MaybePromise } from '../contracts/maybe-promise.ts'
import { isDataObject } from '../request/values.ts'
import { bounded } from './bounded/bounded.ts'
import { type Direction, taggedOption, type ZodDefinition, type ZodSchema } from './internals.ts'
import { itemSchemaOf, propertySchemaOf, run } from './run.ts'

/** The branch that a value belongs to: by its tag, else the one that it comes nearest to. */
function nearestOption(
  union: ZodDefinition,
  value: unknown,
  direction: Direction,
): MaybePromise<ZodSchema | undefined> {
  const tagged = taggedOption(union, value)
  if (tagged) return tagged
  const { options = [] } = union
  const pending = options.map((option) => run(bounded(option, value), value, direction))
  return andThen(all(pending), (results) => {
    const distances = results.map(({ issues }) => distanceOf(issues))
    return options[distances.indexOf(Math.min(...distances))]
  })
}

/** Runs the codecs in a schema over a value that may not fit it. What does not fit stays as it is. */
export function convert(
  schema: ZodSchema | undefined,
  value: unknown,
  direction: Direction,
): MaybePromise<unknown> {
  if (!schema || value === undefined || value === null) return value
  const { def } = schema._zod
  const own = def['~convert'] ?? def['~composed']?.convert
  if (own) return own(value, direction)
  if (def['~stripped']) return convert(def['~stripped'], value, direction)
  const through = (...schemas: (ZodSchema | undefined)[]): MaybePromise<unknown> =>
    schemas.reduce<unknown>(
      (pending, next) => andThen(pending, (current) => convert(next, current, direction)),
      value,
    )
  const [source, target] = direction === 'decode' ? [def.in, def.out] : [def.out, def.in]

  if (source && def.reverseTransform) {
    const transform = direction === 'decode' ? def.transform : def.reverseTransform
    return andThen(run(source, value, direction), ({ issues }) =>
      issues.length ? value : transform?.(value, { value, issues: [] }),
    )
  }
  if (source) return through(source, target)
  if (def.left) return through(def.left, def.right)
  if (def.options) return andThen(nearestOption(def, value, direction), through)
  if (def.getter || def.innerType) return through(schema._zod.innerType ?? def.innerType)
  if (Array.isArray(value)) {
    return all(value.map((item, index) => convert(itemSchemaOf(def, index), item, direction)))
  }
  if (!(def.shape || def.valueType) || !isDataObject(value)) return value
  const keys = Object.keys(value)
  const members = keys.map((key) => convert(propertySchemaOf(def, key), value[key], direction))
  return andThen(all(members), (converted) =>
    Object.fromEntries(keys.map((key, index) => [key, converted[index]])),
  )
}
