import type { Model } from '../../ir/api.ts'
import { type EnumSchema, type Schema, STRING } from '../../ir/schema.ts'
import { enumMembersOf, type LiteralType, literalTypesOf } from '../enum-members.ts'
import { comment, constDeclaration, literal, type Row, typeDeclaration } from './code.ts'
import type { GoFile } from './file.ts'
import { printRawUnion } from './unions.ts'

const SCHEMAS: Record<LiteralType, Schema> = {
  string: STRING,
  integer: { kind: 'number', integer: true },
  number: { kind: 'number', integer: false },
  boolean: { kind: 'boolean' },
}

/** Prints an enum as a type with a constant for each value. One of mixed types is a union of those. */
export function printEnum(model: Model, schema: EnumSchema, file: GoFile): string[] {
  const types = literalTypesOf(schema).map((type) => SCHEMAS[type])
  const [type = STRING, ...others] = types
  if (others.length > 0) return printRawUnion(model, types, file)
  const name = file.nameOf(model.id)
  const names = file.names.constants.get(model.id)
  const constants = enumMembersOf(model, schema).map(
    ({ value, docs }): Row => ({
      comment: comment(docs),
      cells: [names?.get(value) as string, name, `= ${literal(value)}`],
    }),
  )
  return [typeDeclaration(name, file.spell(type), model.docs), constDeclaration(constants)]
}
