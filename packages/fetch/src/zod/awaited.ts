// zod's own Standard Schema first runs a schema synchronously, and drops any promise that it meets.
// If that one rejects, nothing handles it, and Node ends the process.
import { memoize } from '../contracts/memoize.ts'
import type { ZodSchema } from './internals.ts'
import { errorOf, withRun } from './run.ts'
import { mayBeAsync } from './search.ts'

const awaitedCopyOf = /* @__PURE__ */ memoize((schema: ZodSchema) => {
  const validate = async (value: unknown) => {
    const result = await schema._zod.run({ value, issues: [] }, { async: true })
    return result.issues.length > 0 ? errorOf(schema, result) : { value: result.value }
  }
  const copy = withRun(schema, schema._zod.run)
  return Object.defineProperty(copy, '~standard', { value: { validate } })
})

/** The same validator, but a zod schema that may be asynchronous is only ever run that way. */
export function awaited<Schema extends object>(validator: Schema): Schema {
  const schema = validator as unknown as ZodSchema
  return '_zod' in validator && mayBeAsync(schema) ? (awaitedCopyOf(schema) as never) : validator
}
