// What can be put right only once zod has written a schema's JSON.
import type { Json } from '../../schema/json-schema.ts'
import type { ZodSchema } from '../internals.ts'
import type { Context } from './context.ts'

/** The fields that are in a shape only to pass, such as a `readOnly` one in a request. */
export const hiddenFields: WeakSet<ZodSchema> = /* @__PURE__ */ new WeakSet()

/** The schemas that generated code has described, and their copies. */
export const describedSchemas: WeakSet<ZodSchema> = /* @__PURE__ */ new WeakSet()

const corrected = /* @__PURE__ */ new WeakSet<Context>()

function correct(context: Context, schema: ZodSchema, json: Json): void {
  for (const [name, field] of Object.entries(schema._zod.def.shape ?? {})) {
    // `.partial()` wraps each field.
    const isHidden = hiddenFields.has(field) || hiddenFields.has(field._zod.def.innerType ?? field)
    if (isHidden) delete (json.properties as Json | undefined)?.[name]
  }
  // zod takes these for values of the output, and so drops them from the input of a codec.
  if (context.io === 'input' && describedSchemas.has(schema)) {
    const metadata = context.metadataRegistry.get(schema) ?? {}
    for (const keyword of ['default', 'examples'])
      if (keyword in metadata) json[keyword] = metadata[keyword]
  }
}

/** Has a conversion run a function on each finished schema, before the user's own `override`. */
export function beforeOverride(
  context: Context,
  change: (schema: ZodSchema, json: Json) => void,
): void {
  const { override } = context
  context.override = (finished) => {
    change(finished.zodSchema, finished.jsonSchema)
    override(finished)
  }
}

/** Has a conversion make the corrections. */
export function applyCorrections(context: Context): void {
  if (corrected.has(context)) return
  corrected.add(context)
  beforeOverride(context, (schema, json) => correct(context, schema, json))
}
