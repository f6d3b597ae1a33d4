// What is used here of zod's conversion to JSON Schema: https://zod.dev/json-schema
import type { Json } from '../../schema/json-schema.ts'
import type { ZodSchema } from '../internals.ts'

/** Where in the document a schema stands. */
export interface Place {
  path: PropertyKey[]
}

/** Writes a schema's keywords into `json`. */
export type Processor = (context: Context, json: Json, place: Place) => void

/** One conversion, from start to end. */
export interface Context {
  io: 'input' | 'output'
  target: string
  processors: Record<string, (schema: ZodSchema, ...rest: Parameters<Processor>) => void>
  metadataRegistry: { get(schema: ZodSchema): Json | undefined }
  /** Each schema's JSON so far. That of a `ref` is copied into it at the end. */
  seen: Map<ZodSchema, { schema: Json; ref?: ZodSchema | undefined }>
  /** Runs for each schema at the end. */
  override(finished: { zodSchema: ZodSchema; jsonSchema: Json }): void
}

/** The parts of zod that generated code hands over. Parameters are `never` so that zod's own types fit. */
export interface ZodJsonFunctions {
  globalRegistry: { add(schema: never, metadata: never): unknown }
  processSchema(schema: never, context: never, place: never): unknown
}
