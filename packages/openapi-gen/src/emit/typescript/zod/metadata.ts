// What `--describe` adds to a schema, for `z.toJSONSchema`.

import { withUnicodeWords } from '../../../ir/pattern.ts'
import type { Docs, NumberSchema, Schema, StringSchema } from '../../../ir/schema.ts'
import { call, literal } from '../code.ts'
import type { Module } from '../module.ts'
import type { Plan } from '../plan.ts'
import { hasChecks } from './composition.ts'
import { withoutBigints } from './scalars.ts'

/** What is known of a printed schema. */
export interface Metadata {
  /** The words on the property, the parameter or the model that has it. */
  docs?: Docs | undefined
  /** What it was printed from, unless it is only a wrapper of that. */
  source?: Schema
  /** Set if the runtime must see it even if there is nothing to say of it. */
  isSpecial?: boolean | undefined
}

type Keywords = Record<string, unknown>

function printKeywords(keywords: Keywords): string | undefined {
  const set = Object.entries(keywords).filter(([, value]) => value !== undefined)
  return set.length > 0 ? literal(Object.fromEntries(set)) : undefined
}

function stringKeywords({ minLength, maxLength, patterns = [] }: StringSchema): Keywords {
  const [first, ...others] = patterns.map((pattern) => ({
    pattern: withUnicodeWords(pattern).source,
  }))
  return { type: 'string', minLength, maxLength, ...first, allOf: others[0] && others }
}

function numberKeywords(schema: NumberSchema): Keywords {
  const { integer, minimum, maximum, exclusiveMinimum, exclusiveMaximum, multiples = [] } = schema
  const [first, ...others] = multiples.map((multipleOf) => ({ multipleOf }))
  const bounds = { minimum, maximum, exclusiveMinimum, exclusiveMaximum }
  return { type: integer ? 'integer' : 'number', ...bounds, ...first, allOf: others[0] && others }
}

/** The JSON Schema of a scalar that the app holds as something else, such as a `Date`. */
function wireKeywords(schema: Schema, plan: Plan): Keywords {
  if (schema.kind === 'file') return { type: 'string', format: 'binary' }
  if (!plan.conversionOf(schema)) return {}
  return schema.kind === 'string' ? stringKeywords(schema) : numberKeywords(schema as NumberSchema)
}

function annotationsOf({ docs, source }: Metadata): Keywords {
  const own = source?.docs
  // An open enum is any text, so only examples can name its values.
  const listed = source?.kind === 'enum' && source.open ? source.values : undefined
  const examples = listed ?? docs?.examples ?? source?.examples
  return {
    title: docs?.summary ?? own?.summary,
    description: docs?.description ?? own?.description,
    format: source && 'format' in source ? source.format : undefined,
    default: docs?.default === undefined ? own?.default : docs.default,
    examples: examples?.length ? examples : undefined,
    deprecated: docs?.deprecated ?? own?.deprecated,
  }
}

/** A printed schema with its metadata, if `--describe` is on and there is any. */
export function printDescribed(text: string, metadata: Metadata, module: Module): string {
  const { plan } = module
  if (!plan.options.describe) return text
  const source = metadata.source && withoutBigints(metadata.source, plan)
  const annotations = printKeywords(annotationsOf(metadata))
  const wire = source && printKeywords(wireKeywords(source, plan))
  const hasKeywords = source?.kind === 'object' ? hasChecks(source) : source?.checks
  if (!annotations && !wire && !hasKeywords && !metadata.isSpecial) return text
  return call(module.helper('withMetadata'), text, annotations ?? (wire && '{}'), wire)
}

/** A field that is in a shape only to pass, and so is no part of the JSON Schema. */
export function printHidden(text: string, module: Module): string {
  const { describe } = module.plan.options
  return describe ? call(module.helper('withMetadata'), text, '{}', 'false') : text
}
