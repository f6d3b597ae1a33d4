// A user's zod codec, for the evaluator.
import { andThen, type MaybePromise } from '../contracts/maybe-promise.ts'
import type { Direction, ZodSchema } from './internals.ts'
import { relax } from './lenient/relax.ts'
import { errorOf, run } from './run.ts'

/** What a conversion needs of a zod codec. */
export interface ZodCodec {
  /** Whether its input schema passes a value. One that cannot tell at once does not. */
  takes(wire: unknown): boolean
  run(
    value: unknown,
    direction: Direction,
    isLenient: boolean | undefined,
  ): MaybePromise<{ value: unknown; issues: readonly { message: string }[] }>
}

/** A codec's zod side, unless it is a plain `{ decode, encode }`. */
export function zodCodecOf(codec: object): ZodCodec | undefined {
  if (!('_zod' in codec)) return undefined
  const schema = codec as ZodSchema
  return {
    takes(wire) {
      const result = run(schema._zod.def.in ?? schema, wire, 'decode')
      return !(result instanceof Promise) && result.issues.length === 0
    },
    run: (value, direction, isLenient) =>
      andThen(run(isLenient ? relax(schema) : schema, value, direction), (result) => ({
        value: result.value,
        issues: result.issues.length > 0 ? errorOf(schema, result).issues : [],
      })),
  }
}
