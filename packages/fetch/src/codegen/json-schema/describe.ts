import type { ZodDefinition, ZodSchema } from '../../zod/internals.ts'
import { withRun } from '../../zod/run.ts'
import type { Json, ZodJsonFunctions } from './context.ts'
import { describedSchemas, hiddenFields } from './corrections.ts'
import { processorOf } from './processor.ts'

/** Takes over a schema's JSON Schema, also in the copies that methods such as `.max()` make. */
function takeOver(zod: ZodJsonFunctions, schema: ZodSchema, wire: Json | undefined): ZodSchema {
  const { constr } = schema._zod
  describedSchemas.add(schema)
  Object.assign(schema._zod, {
    processJSONSchema: processorOf(zod, schema, wire),
    // zod would convert the schema that it was copied from too, which may hold a `Date`.
    parent: undefined,
    constr: function Described(definition: ZodDefinition) {
      return takeOver(zod, new constr(definition), wire)
    },
  })
  return schema
}

/** A copy that judges as the original does, even if that has taken over another's `run`. */
function copyOf(schema: ZodSchema): ZodSchema {
  const copy = withRun(schema, schema._zod.run)
  Object.assign(copy._zod, { parent: schema })
  return copy
}

/**
 * What models that are generated with `--describe` use. It gives a schema its metadata, and has
 * `z.toJSONSchema` show its values as they are on the wire. `wire` is the JSON Schema of a scalar
 * that is converted, or `false` for a field that is to be left out.
 */
export function describedSchema<Schema>(
  zod: ZodJsonFunctions,
  given: Schema,
  metadata: object,
  wire?: object | false,
): Schema {
  const original = given as ZodSchema
  // A model is described already, and a property that refers to it has metadata of its own.
  const schema = describedSchemas.has(original)
    ? copyOf(original)
    : takeOver(zod, original, (wire || undefined) as Json | undefined)
  if (wire === false) hiddenFields.add(schema)
  zod.globalRegistry.add(schema as never, metadata as never)
  return schema as Schema
}
