import type { Model } from '../../ir/api.ts'
import type { ObjectSchema, Property } from '../../ir/schema.ts'
import { compareText } from '../../shared/text.ts'
import { NamePool } from '../names.ts'
import { lettersOf, spelledOut } from '../words.ts'
import { comment, funcDeclaration, literal, type Row, structOf, typeDeclaration } from './code.ts'
import type { GoFile } from './file.ts'
import { exported, mixedCaps } from './names.ts'

/** Taken in every struct, so that a field keeps its name when its struct gains one of these. */
const OWN_MEMBERS = ['MarshalJSON', 'UnmarshalJSON', 'NullFields', 'AdditionalProperties']

const NOT_ENCODED = '`json:"-"`'

/** Whether a `json` tag can spell a key. https://pkg.go.dev/encoding/json#Marshal */
function fitsTag(key: string): boolean {
  const letters = key.replace(/[!#$%&()*+\-./:;<=>?@[\]^_{|}~ ]/g, '')
  return key !== '' && lettersOf(letters).join('') === letters
}

function tagOf({ name, required }: Property): string {
  const options = required ? '' : ',omitempty'
  // `json:"-"` would mean that the field is never encoded.
  if (name === '-' && required) return '`json:"-,"`'
  if (fitsTag(name)) return `\`json:"${name}${options}"\``
  return `\`json:"${options}" key:${literal(name).replaceAll('`', '\\x60')}\``
}

/** A contested name goes to the key with the fewest signs: `type` before `@type`. */
function nameFields(properties: readonly Property[]): Map<Property, string> {
  const signsIn = ({ name }: Property): number => name.length - lettersOf(name).join('').length
  const sorted = properties.toSorted(
    (a, b) => signsIn(a) - signsIn(b) || compareText(b.name, a.name),
  )
  return new NamePool(OWN_MEMBERS).claimAll(sorted, ({ name }) =>
    exported(mixedCaps(spelledOut(name)), 'X'),
  )
}

/** The methods of a struct that holds more than `encoding/json` can see by its tags. */
function printMethods(name: string, hasNulls: boolean, hasAdditional: boolean): string[] {
  const typeArgument = hasAdditional ? '' : '[any]'
  const extras = [hasNulls && 'v.NullFields', hasAdditional && 'v.AdditionalProperties']
  const values = extras.map((field) => field || 'nil').join(', ')
  const pointers = extras.map((field) => (field ? `&${field}` : 'nil')).join(', ')
  return [
    funcDeclaration(
      'MarshalJSON implements json.Marshaler.',
      `(v ${name}) MarshalJSON() ([]byte, error)`,
      [`return marshalObject${typeArgument}(&v, ${values})`],
    ),
    funcDeclaration(
      'UnmarshalJSON implements json.Unmarshaler.',
      `(v *${name}) UnmarshalJSON(data []byte) error`,
      [`return unmarshalObject${typeArgument}(data, v, ${pointers})`],
    ),
  ]
}

/**
 * Prints an object as a struct. A base's fields are repeated, since an embedded struct would lend
 * its methods to the whole. A required property in `cyclic` is a pointer, like an optional one.
 */
export function printStruct(
  model: Model,
  { properties, additional }: ObjectSchema,
  cyclic: ReadonlySet<Property>,
  file: GoFile,
): string[] {
  const names = nameFields(properties)
  const fields = properties.map((property): Row => {
    const { schema, required, docs } = property
    const isValue = required && !cyclic.has(property)
    const type = isValue ? file.valueType(schema) : file.optionalType(schema)
    return { comment: comment(docs), cells: [names.get(property) as string, type, tagOf(property)] }
  })
  const hasNulls = properties.some(({ required, schema }) => !required && file.needsNil(schema))
  if (hasNulls) {
    fields.push({
      comment: ['// NullFields lists the keys of the optional fields that are null, not absent.'],
      cells: ['NullFields', '[]string', NOT_ENCODED],
    })
  }
  const hasAdditional = additional !== undefined && additional.kind !== 'never'
  if (hasAdditional) {
    fields.push({
      comment: ['// AdditionalProperties holds the keys that have no field.'],
      cells: ['AdditionalProperties', `map[string]${file.valueType(additional)}`, NOT_ENCODED],
    })
  }

  const name = file.nameOf(model.id)
  const struct = typeDeclaration(name, structOf(fields), model.docs)
  if (!hasNulls && !hasAdditional && properties.every(({ name }) => fitsTag(name))) return [struct]
  file.useHelper('objects')
  return [struct, ...printMethods(name, hasNulls, hasAdditional)]
}
