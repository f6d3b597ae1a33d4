import { andThen } from '../../contracts/maybe-promise.ts'
import type { Direction, Transform, ZodSchema } from '../../zod/internals.ts'
import { withRun } from '../../zod/run.ts'
import { Conversion } from './conversion.ts'
import type { Layer } from './layers.ts'
import { relaxWire } from './lenient.ts'
import { wireOf } from './wire.ts'

/**
 * The two functions of `zod`, or of `zod/mini`, that the runtime builds with. Their parameters are
 * `never` so that the generic signatures of both fit.
 */
export interface ZodFunctions {
  codec(wire: never, app: never, transforms: never): unknown
  unknown(): unknown
}

/** A copy that judges the same way when encoding, where zod would drop what a union's checks find. */
function alwaysForward(wire: ZodSchema): ZodSchema {
  return withRun(wire, (payload, context) =>
    wire._zod.run(
      payload,
      context.direction === 'backward' ? { ...context, direction: 'forward' } : context,
    ),
  )
}

function composedCodec(
  zod: ZodFunctions,
  schema: ZodSchema,
  isOptional: boolean,
  isLenient = false,
): ZodSchema {
  const anything = zod.unknown() as ZodSchema
  const layer: Layer = { role: isOptional ? 'optional' : 'model', schemas: [schema] }
  const runConversion = (given: unknown, direction: Direction, limitsKeys: boolean) =>
    new Conversion(direction, anything, isLenient).convert(layer, given, limitsKeys)
  const transform =
    (direction: Direction): Transform =>
    (given, payload) =>
      andThen(runConversion(given, direction, true), ({ value, issues }) => {
        for (const issue of issues) payload.issues.push({ ...issue })
        return value
      })
  const convert = (given: unknown, direction: Direction) =>
    andThen(runConversion(given, direction, false), ({ value }) => value)

  const judge = isOptional ? anything : wireOf(schema, anything)
  const wire = alwaysForward(isLenient ? relaxWire(judge) : judge)
  const transforms = { decode: transform('decode'), encode: transform('encode') }
  const codec = zod.codec(wire as never, anything as never, transforms as never) as ZodSchema
  codec._zod.def['~composed'] = { schema, isOptional, convert }
  const relaxed = () => composedCodec(zod, schema, isOptional, true)
  // A clone keeps the definition, and an object that keeps its `.shape` takes only the `run`.
  codec._zod.def['~relax'] = relaxed
  codec._zod.run['~relax'] = relaxed
  return codec
}

/**
 * What generated models use where several schemas apply to one value, and an option converts or
 * strips it. zod would let each of them change the value that the next one judges.
 */
export const composedSchemas = {
  /**
   * A schema that judges a value in its wire form, and only then converts and strips it, once, by
   * all the branches that it matched. Encoding goes the same way backwards.
   */
  judgeFirst: <Schema>(zod: ZodFunctions, schema: Schema): Schema =>
    composedCodec(zod, schema as ZodSchema, false) as Schema,

  /** A schema that passes every value, and converts what fits the given one. */
  convertOnly: <Schema>(zod: ZodFunctions, schema: Schema): Schema =>
    composedCodec(zod, schema as ZodSchema, true) as Schema,

  /** A schema that judges wire values as the description does, and changes none. */
  asWritten: <Schema>(zod: Pick<ZodFunctions, 'unknown'>, schema: Schema): Schema =>
    wireOf(schema as ZodSchema, zod.unknown() as ZodSchema) as Schema,
}
