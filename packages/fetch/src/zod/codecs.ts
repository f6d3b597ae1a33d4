import { andThen } from '../contracts/maybe-promise.ts'
import type { OutputOf, StandardSchema } from '../contracts/validator.ts'
import { bounded } from './bounded/bounded.ts'
import { convert } from './convert.ts'
import type { Direction, ZodSchema } from './internals.ts'
import { relax } from './lenient/relax.ts'
import { errorOf, run } from './run.ts'

/** A validator that runs a zod schema's codecs one way. */
export interface Converting<Value> extends StandardSchema<Value> {
  /** The zod schema that it wraps. */
  readonly schema: unknown
}

function converting<Value>(wrapped: unknown, direction: Direction): Converting<Value> {
  const schema = wrapped as ZodSchema
  return {
    schema,
    '~convert': (value) => convert(schema, value, direction),
    '~relax': () => converting(relax(schema), direction),
    '~standard': {
      validate: (value) =>
        andThen(run(bounded(schema, value), value, direction), (result) =>
          result.issues.length ? errorOf(schema, result) : { value: result.value as Value },
        ),
    },
  }
}

/** For a response: a zod schema whose codecs still decode when `validate` is `'warn'` or `'off'`. */
export function decoded<Schema extends StandardSchema>(
  schema: Schema,
): Converting<OutputOf<Schema>> {
  return converting(schema, 'decode')
}

/**
 * For a request: runs a zod schema backwards, whatever `validate` is. The caller passes what the
 * schema's codecs decode to, such as a `Date`.
 */
export function encoded<Schema extends StandardSchema>(
  schema: Schema,
): Converting<OutputOf<Schema>> {
  return converting(schema, 'encode')
}
