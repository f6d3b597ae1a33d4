import { type Json, writeKeywords, writeNode } from '../../schema/json-schema.ts'
import type { ZodDefinition, ZodSchema } from '../internals.ts'
import { withRun } from '../run.ts'
import type { ZodJsonFunctions } from './context.ts'
import { describedSchemas, hiddenFields } from './corrections.ts'
import { type StandInFunctions, writerAt } from './nodes.ts'
import { type Additions, processorOf } from './processor.ts'

/** A copy that judges as the original does, even if that has taken over another's `run`. */
function copyOf(schema: ZodSchema): ZodSchema {
  const copy = withRun(schema, schema._zod.run)
  Object.assign(copy._zod, { parent: schema })
  return copy
}

/** `described`, with the way to write what is not zod's own. */
export function describeWith<Schema>(
  additions: Additions,
  zod: ZodJsonFunctions,
  given: Schema,
  metadata: object,
  wire?: object | false,
): Schema {
  /** Takes over a schema's JSON Schema, also in the copies that methods such as `.max()` make. */
  const takeOver = (schema: ZodSchema): ZodSchema => {
    const { constr } = schema._zod
    describedSchemas.add(schema)
    Object.assign(schema._zod, {
      processJSONSchema: processorOf(
        zod,
        schema,
        additions,
        (wire || undefined) as Json | undefined,
      ),
      // zod would convert the schema that it was copied from too, which may hold a `Date`.
      parent: undefined,
      constr: function Described(definition: ZodDefinition) {
        return takeOver(new constr(definition))
      },
    })
    return schema
  }
  const original = given as ZodSchema
  // A model is described already, and a property that refers to it has metadata of its own.
  const schema = describedSchemas.has(original) ? copyOf(original) : takeOver(original)
  if (wire === false) hiddenFields.add(schema)
  zod.globalRegistry.add(schema as never, metadata as never)
  return schema as Schema
}

/**
 * What models that are generated with `--describe` use. It gives a schema its metadata, and has
 * `z.toJSONSchema` show its values as they are on the wire. `wire` is the JSON Schema of a scalar
 * that is converted, or `false` for a field that is to be left out.
 */
export function described<Schema>(
  zod: ZodJsonFunctions & StandInFunctions,
  schema: Schema,
  metadata: object,
  wire?: object | false,
): Schema {
  const additions: Additions = {
    ofSchema({ schema, context, place }) {
      const node = schema._zod.def['~node']
      return node && writeNode(node, writerAt(zod, context, place))
    },
    ofCheck(check, { schema, context, place }) {
      // The node has these keywords too.
      const keywords = schema._zod.def['~node'] ? [] : (check['~keywords'] ?? [])
      return keywords.map((keyword) => writeKeywords(keyword, writerAt(zod, context, place)))
    },
  }
  return describeWith(additions, zod, schema, metadata, wire)
}
