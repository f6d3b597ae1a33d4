// Runs a large value on a copy of its schema that stops at a limit of issues. A small value cannot
// have too many, and runs on the schema itself, which is faster.
import { memoize } from '../../contracts/memoize.ts'
import { isContainer } from '../../request/values.ts'
import { CHILD_KEYS, CHILD_LIST_KEYS, type RunContext, type ZodSchema } from '../internals.ts'
import { withRun } from '../run.ts'
import { copySchema, customRelaxOf } from './copy.ts'
import { memberRun } from './issue-limit.ts'

/** A value with more members than this is large. Ten characters count as one, since text may be parsed. */
const MAX_SMALL_SIZE = 1000

/** What is left of `room` after a value. It looks no further once that is below 0. */
function roomAfter(value: unknown, room: number): number {
  if (typeof value === 'string') return room - value.length / 10
  if (typeof value !== 'object' || !isContainer(value)) return room
  let left = room
  for (const member of Array.isArray(value) ? value : Object.values(value)) {
    if (left < 0) break
    left = roomAfter(member, left - 1)
  }
  return left
}

/** Whether a schema holds others, and does only what its definition says. */
function canCopy(schema: ZodSchema): boolean {
  const keys = [...CHILD_KEYS, ...CHILD_LIST_KEYS, 'shape', 'getter']
  return keys.some((key) => key in schema._zod.def) && !customRelaxOf(schema)
}

/** Gives the validator to run a value on. Only a zod schema has a bounded copy. */
export type Bound = <Schema extends object>(validator: Schema, value: unknown) => Schema

/** Makes a `Bound`. `copy` makes the copy of one schema, and `settings` hold for each run. */
export function createBound(copy = copySchema, settings?: RunContext): Bound {
  const copyOf: (schema: ZodSchema) => ZodSchema = memoize((schema) =>
    canCopy(schema) ? copy(schema, copyOf) : schema,
  )
  const rootOf = memoize((schema: ZodSchema) =>
    withRun(schema, (payload, context) =>
      memberRun(copyOf(schema)._zod.run)(payload, { ...context, ...settings }),
    ),
  )
  return (validator, value) => {
    if (!('_zod' in validator) || roomAfter(value, MAX_SMALL_SIZE) >= 0) return validator
    const schema = validator as unknown as ZodSchema
    // What `z.compile` has made is faster than the copy, and lists no issues for a value that passes.
    const verdict = schema._zod.bag.validator?.(value)
    return verdict && typeof verdict !== 'symbol' ? validator : (rootOf(schema) as never)
  }
}

export const bounded: Bound = /* @__PURE__ */ createBound()
