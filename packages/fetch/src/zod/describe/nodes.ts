// Shows a node inside a document that `z.toJSONSchema` writes.
import { getOrCreate, memoize } from '../../contracts/memoize.ts'
import { type Json, type JsonSchemaWriter, writeNode } from '../../schema/json-schema.ts'
import type { SchemaNode } from '../../schema/node.ts'
import { childrenOf } from '../../schema/search.ts'
import type { ZodSchema } from '../internals.ts'
import type { Context, Place, Processor, ZodJsonFunctions } from './context.ts'

/** What it takes to hand zod a schema of our own. */
export interface StandInFunctions extends Pick<ZodJsonFunctions, 'processSchema'> {
  unknown(): unknown
}

const holdsItself = /* @__PURE__ */ memoize((model: SchemaNode): boolean => {
  const reached = new Set(childrenOf(model))
  for (const node of reached) {
    if (node === model) return true
    for (const child of childrenOf(node)) reached.add(child)
  }
  return false
})

const standIns = /* @__PURE__ */ new WeakMap<SchemaNode, ZodSchema>()

/** A writer for one place in the document. zod gets a stand-in for a recursive model, and refers to that. */
export function writerAt(zod: StandInFunctions, context: Context, place: Place): JsonSchemaWriter {
  const writer: JsonSchemaWriter = {
    target: context.target,
    reference(model) {
      const node = model.ref as SchemaNode
      if (!holdsItself(model)) return writeNode(node, writer)
      const standIn = getOrCreate(standIns, model, () => showingNode(zod, node))
      // zod fills this object in later, so it must not be copied or merged.
      const json = zod.processSchema(standIn as never, context as never, place as never)
      return { allOf: [json] } satisfies Json
    },
  }
  return writer
}

/** A zod schema that passes every value, and whose JSON Schema is that of a node. */
export function showingNode(zod: StandInFunctions, node: SchemaNode): ZodSchema {
  const schema = zod.unknown() as ZodSchema
  const processJSONSchema: Processor = (context, json, place) => {
    Object.assign(json, writeNode(node, writerAt(zod, context, place)))
  }
  Object.assign(schema._zod, { processJSONSchema })
  return schema
}
