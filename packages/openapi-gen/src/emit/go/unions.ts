import type { Model } from '../../ir/api.ts'
import { modelOf } from '../../ir/named-types.ts'
import { type Schema, type Tag, UNKNOWN } from '../../ir/schema.ts'
import { NamePool } from '../names.ts'
import { decodedLiteral, functionOf, indent, literal, type Row, structOf, typeOf } from './code.ts'
import type { GoFile } from './file.ts'
import { exported, mixedCaps } from './names.ts'

/** The words for the types whose own name is no name for a branch. */
const LABELS: Record<string, string> = {
  '[]byte': 'Bytes',
  'time.Time': 'Time',
  'json.Number': 'Number',
  'json.RawMessage': '',
}

/** What a branch is called in its union: a part by its own words, and the rest by their types. */
function labelOf(branch: Schema, union: Model, file: GoFile): string {
  if (branch.kind === 'union') return labelOf(branch.members[0] ?? UNKNOWN, union, file)
  if (branch.kind === 'array') return `${labelOf(branch.items, union, file)}List`
  if (branch.kind === 'object') return `${labelOf(branch.additional ?? UNKNOWN, union, file)}Map`
  if (branch.kind !== 'ref') return LABELS[file.spell(branch)] ?? mixedCaps(file.spell(branch))
  const name = file.nameOf(branch.id)
  const isOwnPart = modelOf(file.types, branch.id).partOf === union.id
  return isOwnPart ? name.slice(file.nameOf(union.id).length) : name
}

function marshalOf(name: string, cases: string[]): string {
  return functionOf(
    'MarshalJSON encodes the branch that is set.',
    `(u ${name}) MarshalJSON() ([]byte, error)`,
    ['switch {', ...cases, '}', 'return u.Unknown.MarshalJSON()'],
  )
}

function unmarshalOf(name: string, key: string, cases: string[]): string {
  return functionOf(
    'UnmarshalJSON sets the branch that the tag names.',
    `(u *${name}) UnmarshalJSON(data []byte) error`,
    [
      `_, tag, err := readTag(data, ${key})`,
      'if err != nil {',
      ...indent(['return err']),
      '}',
      `*u = ${name}{}`,
      'switch tag {',
      ...cases,
      '}',
      'return u.Unknown.UnmarshalJSON(data)',
    ],
  )
}

/** Prints a tagged union as a struct with a pointer for each branch, of which one is set. */
export function printTaggedUnion(
  model: Model,
  members: Schema[],
  tag: Tag,
  file: GoFile,
): string[] {
  file.useHelper('tags')
  const pool = new NamePool(['MarshalJSON', 'UnmarshalJSON', 'Unknown'])
  const branches = members.map((member, index) => ({
    field: pool.claim(exported(labelOf(member, model, file), 'X')),
    type: file.optionalType(member),
    tags: (tag.values[index] ?? []).map(decodedLiteral).join(', '),
  }))
  const fields: Row[] = [
    ...branches.map(({ field, type }) => ({ comment: [], cells: [field, type] })),
    {
      comment: ['// Unknown holds a value whose tag is absent or names no branch.'],
      cells: ['Unknown', file.rawType()],
    },
  ]
  const key = literal(tag.property)
  const encodings = branches.flatMap(({ field, tags }) => [
    `case u.${field} != nil:`,
    ...indent([`return marshalTagged(u.${field}, ${key}, ${tags})`]),
  ])
  const decodings = branches.flatMap(({ field, tags }) => [
    `case ${tags}:`,
    ...indent([`return json.Unmarshal(data, &u.${field})`]),
  ])
  const name = file.nameOf(model.id)
  return [
    typeOf(name, structOf(fields), model.docs),
    marshalOf(name, encodings),
    unmarshalOf(name, key, decodings),
  ]
}

/** The keys of a branch that have only one value, as a Go map. */
function constantsIn(branch: Schema, file: GoFile): string {
  const { schema } = file.resolve(branch)
  const entries = (schema.kind === 'object' ? schema.properties : []).flatMap((property) => {
    const { schema: type } = file.resolve(property.schema)
    const [value, ...others] = type.kind === 'enum' && !type.open ? type.values : []
    const isConstant = value !== undefined && others.length === 0 && !file.needsNil(property.schema)
    return isConstant ? `${literal(property.name)}: ${decodedLiteral(value)}` : []
  })
  return entries.length ? `map[string]any{${entries.join(', ')}}` : 'nil'
}

/** Prints any other union as its raw JSON, with methods that read and write it as each branch. */
export function printRawUnion(model: Model, members: Schema[], file: GoFile): string[] {
  file.useHelper('branches')
  const name = file.nameOf(model.id)
  const pool = new NamePool()
  const byType = new Map(members.map((member) => [file.bareType(member), member]))
  const accessors = [...byType].flatMap(([type, member]) => {
    const label = pool.claim(labelOf(member, model, file))
    return [
      functionOf(
        `As${label} reads the value as that branch, and fails if it is another.`,
        `(u ${name}) As${label}() (${type}, error)`,
        [`return readBranch[${type}](u.RawMessage, ${constantsIn(member, file)})`],
      ),
      functionOf(
        `Set${label} replaces the value.`,
        `(u *${name}) Set${label}(value ${type}) error`,
        ['return writeBranch(&u.RawMessage, value)'],
      ),
    ]
  })
  return [
    typeOf(name, structOf([{ comment: [], cells: [file.rawType()] }]), model.docs),
    ...accessors,
  ]
}
