// Finds the zod schema, or the node, in a route's validator.
import type { StandardSchema, Validator } from '../contracts/validator.ts'
import type { SchemaNode } from '../schema/node.ts'
import { nodeOf } from '../schema/validators.ts'
import type { ZodSchema } from './internals.ts'
import { nodeOfZod } from './to-node/to-node.ts'

/** The schema inside `encoded()` or `decoded()`. Some libraries' own schemas have that key too. */
export function wrappedSchemaOf(validator: Validator): StandardSchema | undefined {
  return '~convert' in validator ? (validator as { schema?: StandardSchema }).schema : undefined
}

/** The zod schema that a validator is or wraps, if any. */
export function zodSchemaOf(validator: Validator | undefined): ZodSchema | undefined {
  const schema = validator && (wrappedSchemaOf(validator) ?? validator)
  return schema && '_zod' in schema ? (schema as unknown as ZodSchema) : undefined
}

/** The node that describes a validator's wire values: its own, or that of its zod schema. */
export function describingNodeOf(validator: Validator | undefined): SchemaNode | undefined {
  const schema = zodSchemaOf(validator)
  return schema ? nodeOfZod(schema) : nodeOf(validator)
}
