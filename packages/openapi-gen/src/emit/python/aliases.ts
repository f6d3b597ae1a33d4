import type { Model } from '../../ir/api.ts'
import { splitNull } from '../../ir/build.ts'
import type { EnumSchema } from '../../ir/schema.ts'
import { enumMembersOf, literalTypesOf, nameMembers } from '../enum-members.ts'
import { NamePool } from '../names.ts'
import { classForm, docstring, functionalForm, LINE_WIDTH, literal, subscript } from './code.ts'
import type { PythonModule } from './module.ts'
import { memberNameOf } from './names.ts'

function prefixOf({ id }: Model, module: PythonModule): string {
  return `${module.namesOf(id).type}: ${module.use('TypeAlias')} = `
}

/** Prints a name for a type, or for a union of several. */
export function printAlias(model: Model, alternatives: string[], module: PythonModule): string {
  const prefix = prefixOf(model, module)
  const line = prefix + alternatives.join(' | ')
  // A long chain of `|` is deeper than Python's compiler goes.
  const isLong = line.length > LINE_WIDTH && alternatives.length > 2
  const lines = isLong ? subscript(prefix, module.use('Union'), alternatives) : [line]
  return [...lines, ...docstring(model.docs)].join('\n')
}

function printEnumClass(model: Model, schema: EnumSchema, module: PythonModule): string[] {
  const [type, ...others] = literalTypesOf(schema)
  if (others.length > 0 || (type !== 'string' && type !== 'integer')) return []
  const listed = enumMembersOf(model, schema)
  const keys = nameMembers(listed, new NamePool(), memberNameOf)
  const members = listed.map(({ value, docs }) => ({
    key: keys.get(value) as string,
    value: literal(value),
    docs,
  }))
  const names = module.namesOf(model.id)
  const base = module.use(type === 'string' ? 'StrEnum' : 'IntEnum')
  const summary = { summary: `The values of ${names.type}.` }
  if (!module.isClass(model)) return [functionalForm(names.enum, base, members, summary)]
  const body = members.flatMap(({ key, value, docs }) => [`${key} = ${value}`, ...docstring(docs)])
  return [classForm(`${names.enum}(${base})`, summary, body)]
}

/** Prints an enum as the `Literal` that `json.loads` gives, and a class that names its values. */
export function printEnum(model: Model, schema: EnumSchema, module: PythonModule): string[] {
  const { literals, others } = module.partsOfEnum(schema)
  const rest = splitNull(model.schema)[1] ? [...others, 'None'] : others
  const listed = () => subscript(prefixOf(model, module), 'Literal', literals).join('\n')
  const alias = literals.length
    ? [[listed(), ...rest].join(' | '), ...docstring(model.docs)].join('\n')
    : printAlias(model, rest, module)
  return [alias, ...printEnumClass(model, schema, module)]
}
