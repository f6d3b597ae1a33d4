// Parameters and the fields of a form travel as text. Their schemas say what that text stands for.
import type { Body, Style } from '../../ir/api.ts'
import { dereference } from '../../ir/build.ts'
import { operandsBy, resolverOf, type ValueKind } from '../../ir/composition.ts'
import { type Schema, UNKNOWN } from '../../ir/schema.ts'
import type { JsonObject } from '../../shared/json.ts'
import type { Judge } from '../judge.ts'
import { isRedacted, UNKNOWN_VALUE } from '../privacy.ts'
import { parseJson } from '../traffic/bodies.ts'

const DELIMITERS: Partial<Record<Style['name'], string>> = {
  form: ',',
  simple: ',',
  multiSegment: ',',
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
}

const STRUCTURED_KINDS: readonly ValueKind[] = ['object', 'array', 'tagged', 'intersection', 'file']

/** The plain value that text stands for: one that passes, else one of the schema's types. */
function scalarOf(text: string, schema: Schema, judge: Judge): unknown {
  const kinds = judge.kindsOf(schema)
  const readings: unknown[] = []
  if (kinds.includes('number') && /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text))
    readings.push(Number(text))
  if (kinds.includes('boolean') && /^(true|false|1|0)$/i.test(text))
    readings.push(/^(true|1)$/i.test(text))
  if (kinds.includes('null') && text === 'null') readings.push(null)
  // An empty field of a form says only that nothing was filled in.
  readings.push(text === '' && !kinds.includes('string') ? UNKNOWN_VALUE : text)
  const [passing = readings[0]] = readings.filter((value) => judge.accepts(schema, value))
  return passing
}

function itemSchemaOf(schema: Schema, judge: Judge): Schema | undefined {
  const target = dereference(schema, judge.api.models)
  if (target.kind === 'array') return target.items
  const members = target.kind === 'union' ? target.members : []
  return members.flatMap((member) => itemSchemaOf(member, judge) ?? [])[0]
}

/** The value of a field that was sent with these texts. One that cannot be told passes any schema. */
export function valueOfField(
  texts: readonly string[],
  schema: Schema,
  style: Style | undefined,
  judge: Judge,
): unknown {
  const [text = UNKNOWN_VALUE] = texts
  if (style?.name === 'json') {
    const [value = UNKNOWN_VALUE] = parseJson(text)
    return value
  }
  const delimiter = DELIMITERS[style?.name ?? 'form']
  const kinds = judge.kindsOf(schema)
  const items = kinds.includes('array') ? (itemSchemaOf(schema, judge) ?? UNKNOWN) : undefined
  const isPlain = !(items ? judge.kindsOf(items) : kinds).some((kind) =>
    STRUCTURED_KINDS.includes(kind),
  )
  if (delimiter === undefined || !isPlain || text === UNKNOWN_VALUE || isRedacted(text))
    return UNKNOWN_VALUE
  const scalar = scalarOf(text, schema, judge)
  if (!items) return scalar

  const listOf = (parts: readonly string[]) => parts.map((part) => scalarOf(part, items, judge))
  const split = listOf(texts.flatMap((one) => one.split(delimiter)))
  // Other clients than ours spell lists in either way, and servers often take both.
  const readings = (style?.explode ?? true) ? [listOf(texts), split] : [split]
  return [...readings, scalar].find((value) => judge.accepts(schema, value)) ?? split
}

/** The texts of a field. One that is spelled with brackets or dots is there, but cannot be read. */
export function textsOfField(fields: URLSearchParams, name: string): string[] {
  if (fields.has(name)) return fields.getAll(name)
  const isNested = [...fields.keys()].some(
    (key) => key.startsWith(`${name}[`) || key.startsWith(`${name}.`),
  )
  return isNested ? [UNKNOWN_VALUE] : []
}

/** The schema of a form's field, in whichever member or branch has it. */
function fieldSchemaOf(schema: Schema, name: string, judge: Judge): Schema | undefined {
  if (schema.kind === 'object') return schema.properties.find((one) => one.name === name)?.schema
  const operands = operandsBy(resolverOf(judge.api.models))(schema)
  return operands.flatMap((operand) => fieldSchemaOf(operand, name, judge) ?? [])[0]
}

/** A form as the object that the client would be given for it. */
export function valueOfForm(fields: URLSearchParams, body: Body, judge: Judge): JsonObject {
  const schemaOf = (name: string) => fieldSchemaOf(body.schema, name, judge)
  const names = [...fields.keys()].map((key) => (schemaOf(key) ? key : key.replace(/[[.].*/s, '')))
  const entries = [...new Set(names)].map((name) => {
    const schema = schemaOf(name)
    const style = body.fields.find((field) => field.name === name)?.style
    return [
      name,
      schema ? valueOfField(textsOfField(fields, name), schema, style, judge) : UNKNOWN_VALUE,
    ]
  })
  return Object.fromEntries(entries)
}
