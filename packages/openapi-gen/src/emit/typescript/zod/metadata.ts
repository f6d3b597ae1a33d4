// What `--describe` adds to a schema, for `z.toJSONSchema`.

import { withoutBigints } from '../../../ir/build.ts'
import { withUnicodeWords } from '../../../ir/pattern.ts'
import type { Docs, NumberSchema, Schema, StringSchema } from '../../../ir/schema.ts'
import { annotationsOf } from '../annotations.ts'
import { call, literal } from '../code.ts'
import type { Module } from '../module.ts'
import type { Plan } from '../plan.ts'
import { hasChecks } from './composition.ts'

/** What is known of a printed schema. */
export interface Metadata {
  /** The docs of the property, the parameter or the model that has it. */
  docs?: Docs | undefined
  /** What it was printed from, unless it is only a wrapper of that. */
  source?: Schema
  /** Wraps it even without metadata, so that the runtime takes over its JSON Schema. */
  isAlwaysWrapped?: boolean | undefined
}

type Keywords = Record<string, unknown>

function printKeywords(keywords: Keywords): string | undefined {
  const set = Object.entries(keywords).filter(([, value]) => value !== undefined)
  return set.length > 0 ? literal(Object.fromEntries(set)) : undefined
}

/** A keyword that a schema has several times: the first in place, and the others under `allOf`. */
function repeated([first, ...others]: Keywords[]): Keywords {
  return { ...first, allOf: others.length > 0 ? others : undefined }
}

function stringKeywords({ minLength, maxLength, patterns = [] }: StringSchema): Keywords {
  const sources = patterns.map((pattern) => ({ pattern: withUnicodeWords(pattern).source }))
  return { type: 'string', minLength, maxLength, ...repeated(sources) }
}

function numberKeywords(schema: NumberSchema): Keywords {
  const { integer, minimum, maximum, exclusiveMinimum, exclusiveMaximum, multiples = [] } = schema
  const steps = multiples.map((multipleOf) => ({ multipleOf }))
  const bounds = { minimum, maximum, exclusiveMinimum, exclusiveMaximum }
  return { type: integer ? 'integer' : 'number', ...bounds, ...repeated(steps) }
}

/** The JSON Schema of a scalar that the app holds as something else, such as a `Date`. */
function wireKeywords(schema: Schema, plan: Plan): Keywords {
  if (schema.kind === 'file') return { type: 'string', format: 'binary' }
  if (!plan.conversionOf(schema)) return {}
  if (schema.kind === 'string') return stringKeywords(schema)
  return schema.kind === 'number' ? numberKeywords(schema) : {}
}

/** A printed schema with its metadata, if `--describe` is on and there is any. */
export function printDescribed(text: string, metadata: Metadata, module: Module): string {
  const { plan } = module
  if (!plan.options.describe) return text
  const source = metadata.source && withoutBigints(metadata.source, plan.options.bigint)
  const annotations = printKeywords(annotationsOf(metadata.source, metadata.docs))
  const wire = source && printKeywords(wireKeywords(source, plan))
  const hasKeywords = source?.kind === 'object' ? hasChecks(source) : source?.checks
  if (!annotations && !wire && !hasKeywords && !metadata.isAlwaysWrapped) return text
  return call(module.helper('withMetadata'), text, annotations ?? (wire && '{}'), wire)
}

/** A hidden property, which `z.toJSONSchema` is to leave out. */
export function printHidden(text: string, module: Module): string {
  const { describe } = module.plan.options
  return describe ? call(module.helper('withMetadata'), text, '{}', 'false') : text
}
