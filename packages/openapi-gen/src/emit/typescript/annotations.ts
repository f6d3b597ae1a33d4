import type { Docs, Schema } from '../../ir/schema.ts'

/** What `--describe` keeps of a schema, and of the `docs` of the property or the model that has it. */
export function annotationsOf(
  schema: Schema | undefined,
  docs: Docs | undefined,
): Record<string, unknown> {
  const own = schema?.docs
  // An open enum is any text, so only examples can name its values.
  const listed = schema?.kind === 'enum' && schema.open ? schema.values : undefined
  const examples = listed ?? docs?.examples ?? schema?.examples
  const annotations = {
    title: docs?.summary ?? own?.summary,
    description: docs?.description ?? own?.description,
    format: schema && 'format' in schema ? schema.format : undefined,
    default: docs?.default === undefined ? own?.default : docs.default,
    examples: examples?.length ? examples : undefined,
    deprecated: docs?.deprecated ?? own?.deprecated,
  }
  return Object.fromEntries(Object.entries(annotations).filter(([, value]) => value !== undefined))
}
