// Unions, their tags, and intersections.
import { objectOf, splitNull } from '../../../ir/build.ts'
import {
  NEVER,
  type ObjectSchema,
  type Schema,
  type Tag,
  type TaggedSchema,
  type UnionSchema,
} from '../../../ir/schema.ts'
import { arrayLiteral, call, literal, objectLiteral, quote, valueKey } from '../code.ts'
import type { Module } from '../module.ts'
import { isInherited } from '../objects.ts'
import { showsTag } from './composition.ts'
import { printNullable, printOptional } from './flavour.ts'
import { printDescribed } from './metadata.ts'

/** Prints what these schemas are made of. */
interface MemberPrinter {
  readonly module: Module
  print(schema: Schema): string
  shape(object: ObjectSchema): string[]
}

export function printIntersection(members: Schema[], { module, print }: MemberPrinter): string {
  const intersection = module.zod('intersection')
  return members
    .map((member) => print(member))
    .reduce((left, right) => call(intersection, left, right))
}

function printBehindTag(shape: string[], schema: Schema, { module, print }: MemberPrinter): string {
  const text = call(module.helper('tagged'), objectLiteral(shape), print(schema))
  return printDescribed(text, { isSpecial: true }, module)
}

export function printTagged(
  { property, values, required, schema }: Omit<TaggedSchema, 'kind'>,
  printer: MemberPrinter,
): string {
  const tag = objectOf([{ name: property, schema: { kind: 'enum', values }, required }])
  return tag.properties.some(isInherited)
    ? printIntersection([tag, schema], printer)
    : printBehindTag(printer.shape(tag), schema, printer)
}

/** zod reads the tag off a plain object. Any other member is given one to stand in front of it. */
function printTaggedMember(
  member: Schema,
  { property, isOpen, ...tag }: Tag,
  index: number,
  printer: MemberPrinter,
): string {
  const { module } = printer
  const isTagged = member.kind === 'tagged' && member.property === property && !member.checks
  if (isTagged || showsTag(member, property, module.plan)) return printer.print(member)
  const [values = [], required = false] = [tag.values[index], tag.required[index]]
  if (!isOpen) return printTagged({ property, values, required, schema: member }, printer)
  const openTag = call(module.helper('openTag'), literal(values))
  const field = required ? openTag : printOptional(openTag, module)
  return printBehindTag([`${valueKey(property)}: ${field}`], member, printer)
}

export function printUnion(schema: UnionSchema, printer: MemberPrinter): string {
  const { module, print } = printer
  const { checks, ...unchecked } = schema
  const [present, isNullable] = splitNull(unchecked)
  if (isNullable) return printNullable(print(present), module)
  const { tag, members, fallback } = schema
  const plain = (options: string[]) => {
    const distinct = [...new Set(options)]
    return distinct.length > 1
      ? `${module.zod('union')}(${arrayLiteral(distinct)})`
      : (distinct[0] ?? print(NEVER))
  }
  const others = fallback ? [print(fallback)] : []
  if (!tag) return plain([...members.map((member) => print(member)), ...others])

  const options = arrayLiteral(
    members.map((member, index) => printTaggedMember(member, tag, index, printer)),
  )
  // A value that leaves its tag out, or has one that is not listed, may belong to any branch.
  const mayOverlap = !tag.required.every(Boolean) || tag.isOpen
  const settings = mayOverlap ? ', { unionFallback: true }' : ''
  const text = `${module.zod('discriminatedUnion')}(${quote(tag.property)}, ${options}${settings})`
  return plain([printDescribed(text, { isSpecial: mayOverlap }, module), ...others])
}
