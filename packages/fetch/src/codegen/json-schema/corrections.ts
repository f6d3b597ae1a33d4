// What can be put right only once zod has written a schema's JSON.

import { limitsUnknownKeys } from '../../compat/composition/wire.ts'
import { CHILD_KEYS, CHILD_LIST_KEYS, type ZodSchema } from '../../zod/internals.ts'
import type { Context, Json } from './context.ts'

/** The fields that are in a shape only to pass, such as a `readOnly` one in a request. */
export const hiddenFields: WeakSet<ZodSchema> = /* @__PURE__ */ new WeakSet()

/** The schemas that generated code has described, and their copies. */
export const describedSchemas: WeakSet<ZodSchema> = /* @__PURE__ */ new WeakSet()

/** For each conversion, the schemas that are not the only ones to apply to their value. */
const overlaps = /* @__PURE__ */ new WeakMap<Context, Set<ZodSchema>>()

function childrenOf({ _zod }: ZodSchema): (ZodSchema | null | undefined)[] {
  const { def } = _zod
  if (def['~composed']) return [def['~composed'].schema]
  return [
    _zod.innerType,
    def.catchall,
    ...CHILD_KEYS.map((key) => def[key]),
    ...CHILD_LIST_KEYS.flatMap((key) => def[key] ?? []),
    ...Object.values(def.shape ?? {}),
  ]
}

function correct(context: Context, schema: ZodSchema, json: Json): void {
  const { def } = schema._zod
  for (const [name, field] of Object.entries(def.shape ?? {})) {
    // `.partial()` wraps each field.
    const isHidden = hiddenFields.has(field) || hiddenFields.has(field._zod.def.innerType ?? field)
    if (isHidden) delete (json.properties as Json | undefined)?.[name]
  }
  // `--unknown-keys` holds for all of a value's schemas together, and `additionalProperties` for
  // one alone. Even `{}` there would leave nothing to `unevaluatedProperties`.
  if (def.shape && overlaps.get(context)?.has(schema)) {
    const { catchall } = def
    const isUnspecified =
      catchall?._zod.def.type === 'unknown' &&
      json.additionalProperties === context.seen.get(catchall)?.schema
    if (isUnspecified || limitsUnknownKeys(def)) delete json.additionalProperties
  }
  // zod takes these for values of the output, and so drops them from the input of a codec.
  if (context.io === 'input' && describedSchemas.has(schema)) {
    const metadata = context.metadataRegistry.get(schema) ?? {}
    for (const keyword of ['default', 'examples'])
      if (keyword in metadata) json[keyword] = metadata[keyword]
  }
}

/** Has a conversion make the corrections, before the user's own `override`. */
export function applyCorrections(context: Context): void {
  if (overlaps.has(context)) return
  overlaps.set(context, new Set())
  const { override } = context
  context.override = (finished) => {
    correct(context, finished.zodSchema, finished.jsonSchema)
    override(finished)
  }
}

/** Notes that other schemas may declare keys of this one's values, at any depth. */
export function markOverlapping(context: Context, root: ZodSchema): void {
  const marked = overlaps.get(context)
  const waiting = [root]
  for (const schema of waiting) {
    if (!marked || marked.has(schema)) continue
    marked.add(schema)
    for (const child of childrenOf(schema)) if (child) waiting.push(child)
  }
}
