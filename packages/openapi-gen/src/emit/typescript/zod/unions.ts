// Unions, their tags, and intersections.
import { splitNull, tagObjectOf } from '../../../ir/build.ts'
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
import { shadowsPrototype } from '../objects.ts'
import { hasReadableTag } from './composition.ts'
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

function printWithTag(shape: string[], schema: string, module: Module): string {
  const text = call(module.helper('tagged'), objectLiteral(shape), schema)
  return printDescribed(text, { isAlwaysWrapped: true }, module)
}

export function printTagged(tagged: Omit<TaggedSchema, 'kind'>, printer: MemberPrinter): string {
  const { schema } = tagged
  const tag = tagObjectOf(tagged)
  return tag.properties.some(shadowsPrototype)
    ? printIntersection([tag, schema], printer)
    : printWithTag(printer.shape(tag), printer.print(schema), printer.module)
}

/** `z.discriminatedUnion` reads tags off plain objects, so any other member is piped from one. */
function printTaggedMember(
  member: Schema,
  { property, isOpen, ...tag }: Tag,
  index: number,
  printer: MemberPrinter,
): string {
  const { module } = printer
  const isTagged = member.kind === 'tagged' && member.property === property && !member.checks
  if (isTagged || hasReadableTag(member, property, module.plan)) return printer.print(member)
  const values = tag.values[index] ?? []
  const required = tag.required[index] ?? false
  if (!isOpen) return printTagged({ property, values, required, schema: member }, printer)
  const openTag = call(module.helper('openTag'), literal(values))
  const field = required ? openTag : printOptional(openTag, module)
  return printWithTag([`${valueKey(property)}: ${field}`], printer.print(member), module)
}

/**
 * zod 4.6.0 throws if more than one option may lack the tag. So each option gets only the values
 * that have its tag, and one more option takes those that have none to `untagged`.
 */
function withOneUntaggedOption(
  options: readonly string[],
  untagged: string,
  { property, isOpen, ...tag }: Tag,
  printer: MemberPrinter,
): string[] {
  const { module } = printer
  const tagged = options.map((option, index) => {
    if (tag.required[index]) return option
    const values = tag.values[index] ?? []
    const shape = isOpen
      ? [`${valueKey(property)}: ${call(module.helper('openTag'), literal(values))}`]
      : printer.shape(tagObjectOf({ property, values, required: true, schema: NEVER }))
    return printWithTag(shape, option, module)
  })
  const noTag = printOptional(call(module.zod('enum'), '[]'), module)
  return [...tagged, printWithTag([`${valueKey(property)}: ${noTag}`], untagged, module)]
}

const FALLBACK = '{ unionFallback: true }'

export function printUnion(schema: UnionSchema, printer: MemberPrinter): string {
  const { module, print } = printer
  // The caller prints the checks.
  const [present, isNullable] = splitNull({ ...schema, checks: undefined })
  if (isNullable) return printNullable(print(present), module)
  const { tag, members, fallback } = schema
  const anyOf = (options: string[]) => {
    const distinct = [...new Set(options)]
    return distinct.length > 1
      ? `${module.zod('union')}(${arrayLiteral(distinct)})`
      : (distinct[0] ?? print(NEVER))
  }
  const others = fallback ? [print(fallback)] : []
  if (!tag) return anyOf([...members.map((member) => print(member)), ...others])

  let options = members.map((member, index) => printTaggedMember(member, tag, index, printer))
  const untagged = options.filter((_, index) => !tag.required[index])
  if (untagged.length > 1) {
    // These are printed twice, which would double the text at each level of nested unions.
    if (untagged.some((text) => text.includes(FALLBACK))) return anyOf([...options, ...others])
    options = withOneUntaggedOption(options, anyOf(untagged), tag, printer)
  }
  // A value that leaves its tag out, or has one that is not listed, may belong to any branch.
  const mayOverlap = !tag.required.every(Boolean) || tag.isOpen
  const settings = mayOverlap ? `, ${FALLBACK}` : ''
  const text = `${module.zod('discriminatedUnion')}(${quote(tag.property)}, ${arrayLiteral(options)}${settings})`
  return anyOf([printDescribed(text, { isAlwaysWrapped: mayOverlap }, module), ...others])
}
