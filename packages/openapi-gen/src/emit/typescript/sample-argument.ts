import { dereference } from '../../ir/build.ts'
import type { Schema } from '../../ir/schema.ts'
import { literal, valueKey } from './code.ts'
import { createSampler } from './mocks/sample.ts'
import type { Plan } from './plan.ts'

export const SAMPLE_FILE = "new Blob(['sample'])"

/** Past this depth, a schema that requires itself is left for the user to fill in. */
const MAX_DEPTH = 5

function printScalar(schema: Schema, name: string, plan: Plan): string {
  const conversion = plan.conversionOf(schema)
  const isFreeText = schema.kind === 'string' && !schema.format
  const examples = [...(schema.examples ?? []), ...(isFreeText ? [name] : [])]
  const value = createSampler(plan.api.models, plan.options)(schema, examples)
  if (conversion === 'date' || conversion === 'dateTime') return `new Date(${literal(value)})`
  return conversion === 'bigint' ? `BigInt(${literal(String(value))})` : literal(value)
}

/** A small value that a schema accepts, as a caller writes it. Free text is the `name` itself. */
export function printSampleArgument(given: Schema, name: string, plan: Plan, depth = 0): string {
  if (depth > MAX_DEPTH) return 'undefined'
  const schema = dereference(given, plan.api.models)
  const print = (inner: Schema, key = name): string =>
    printSampleArgument(inner, key, plan, depth + 1)

  if (schema.kind === 'file') return SAMPLE_FILE
  if (schema.kind === 'unknown' && !schema.checks) return literal(name)
  if (schema.kind === 'union' && !schema.checks) {
    const member = schema.members.find(({ kind }) => kind !== 'null')
    if (member) return print(member)
  }
  if (schema.kind === 'array' && !schema.checks && schema.prefix.length === 0) {
    const { minItems = 0, maxItems = 1 } = schema
    if (minItems <= 1 && maxItems >= 1 && depth < 2) return `[${print(schema.items)}]`
  }
  if (schema.kind === 'object' && !schema.checks) {
    const members = schema.properties
      .filter(({ required, hidden }) => required && !hidden)
      .map((property) => `${valueKey(property.name)}: ${print(property.schema, property.name)}`)
    return members.length ? `{ ${members.join(', ')} }` : '{}'
  }
  return printScalar(schema, name, plan)
}
