// What generated code needs of zod's internals. It is here so that an upgrade can mend it.
import type { ZodDefinition, ZodSchema } from './internals.ts'

/** Notes something about a schema where `.extend()` and `.pick()` keep it. */
export function marked<Schema>(schema: Schema, marks: object): Schema {
  Object.assign((schema as ZodSchema)._zod.def, marks)
  return schema
}

/** A zod object that builds its shape on first use. `ZodObject` is zod's own class. */
export function lazyObject(
  ZodObject: new (definition: never) => unknown,
  build: () => object,
  catchall: unknown,
): unknown {
  const definition = {
    type: 'object',
    catchall,
    get shape(): object {
      return Object.defineProperty(this, 'shape', { value: build() }).shape
    },
  }
  return new ZodObject(definition as ZodDefinition as never)
}

/** Has `z.discriminatedUnion` pick a branch by these values of its tag, whatever the tag's schema takes. */
export function withTagValues<Schema>(tag: Schema, values: readonly unknown[]): Schema {
  Object.assign((tag as ZodSchema)._zod, { values: new Set(values) })
  return tag
}
