import type { Model } from '../../ir/api.ts'
import { modelOf } from '../../ir/named-types.ts'
import { type Literal, type Schema, type Tag, UNKNOWN } from '../../ir/schema.ts'
import { NamePool } from '../names.ts'
import {
  decodedLiteral,
  funcDeclaration,
  indent,
  literal,
  type Row,
  structOf,
  typeDeclaration,
} from './code.ts'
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
  return funcDeclaration(
    'MarshalJSON encodes the branch that is set.',
    `(u ${name}) MarshalJSON() ([]byte, error)`,
    ['switch {', ...cases, '}', 'return u.Unknown.MarshalJSON()'],
  )
}

function unmarshalOf(name: string, key: string, cases: string[]): string {
  return funcDeclaration(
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
    typeDeclaration(name, structOf(fields), model.docs),
    marshalOf(name, encodings),
    unmarshalOf(name, key, decodings),
  ]
}

/** The values of a closed enum. */
function listedValuesOf(schema: Schema, file: GoFile): Literal[] | undefined {
  const { schema: type } = file.resolve(schema)
  return type.kind === 'enum' && !type.open ? type.values : undefined
}

/** The enums in a branch or in its items, by key. One that is the value itself has the empty key. */
function enumsIn(branch: Schema, file: GoFile): Map<string, Literal[]> {
  const { schema: outer } = file.resolve(branch)
  const value = outer.kind === 'array' ? outer.items : branch
  const { schema: type } = file.resolve(value)
  const places = type.kind === 'object' ? type.properties : [{ name: '', schema: value }]
  return new Map(
    places.flatMap(({ name, schema }) => {
      const values = listedValuesOf(schema, file)
      return values ? [[name, values]] : []
    }),
  )
}

/**
 * For each branch, the enums that set it apart, as a Go map. The others are not checked, so that a
 * value which the server adds later still has its branch.
 */
function tellingEnumsOf(branches: Schema[], file: GoFile): string[] {
  const enums = branches.map((branch) => enumsIn(branch, file))
  const versions = new Map<string, Set<string>>()
  for (const [key, values] of enums.flatMap((own) => [...own]))
    versions.set(key, (versions.get(key) ?? new Set<string>()).add(values.join()))
  return enums.map((own) => {
    const entries = [...own]
      .filter(([key, values]) => key === '' || values.length === 1 || versions.get(key)?.size !== 1)
      .map(([key, values]) => `${literal(key)}: {${values.map(decodedLiteral).join(', ')}}`)
    return entries.length ? `map[string][]any{${entries.join(', ')}}` : 'nil'
  })
}

/** Prints any other union as its raw JSON, with methods that read and write it as each branch. */
export function printRawUnion(model: Model, members: Schema[], file: GoFile): string[] {
  file.useHelper('branches')
  const name = file.nameOf(model.id)
  const pool = new NamePool()
  const byType = new Map(members.map((member) => [file.bareType(member), member]))
  const enums = tellingEnumsOf([...byType.values()], file)
  const accessors = [...byType].flatMap(([type, member], index) => {
    const label = pool.claim(labelOf(member, model, file))
    return [
      funcDeclaration(
        `As${label} reads the value as that branch, and fails if it does not fit.`,
        `(u ${name}) As${label}() (${type}, error)`,
        [`return readBranch[${type}](u.RawMessage, ${enums[index]})`],
      ),
      funcDeclaration(
        `Set${label} replaces the value.`,
        `(u *${name}) Set${label}(value ${type}) error`,
        ['return writeBranch(&u.RawMessage, value)'],
      ),
    ]
  })
  return [
    typeDeclaration(name, structOf([{ comment: [], cells: [file.rawType()] }]), model.docs),
    ...accessors,
  ]
}
