import type { Model } from '../ir/api.ts'
import type { Docs, EnumSchema, Literal } from '../ir/schema.ts'
import { compareText } from '../shared/text.ts'
import type { NamePool } from './names.ts'
import { spelledOut } from './words.ts'

/** One value of an enum, for a language that declares a constant for each. */
export interface EnumMember {
  value: Literal
  /** What the description calls it, or else the value itself. */
  title: string
  docs: Docs
}

export function enumMembersOf({ constants = [] }: Model, { values }: EnumSchema): EnumMember[] {
  const described = new Map(constants.map((constant) => [constant.value, constant]))
  return values.map((value) => {
    const { name, description, deprecated } = described.get(value) ?? {}
    return { value, title: spelledOut(name ?? value), docs: { description, deprecated } }
  })
}

/** Names an enum's members. Which of two gets a contested name does not depend on their order. */
export function nameMembers(
  members: readonly EnumMember[],
  pool: NamePool,
  spell: (title: string) => string,
): Map<Literal, string> {
  const sorted = members.toSorted((a, b) => compareText(String(b.value), String(a.value)))
  const claimed = pool.claimAll(sorted, ({ title }) => spell(title))
  return new Map([...claimed].map(([{ value }, name]) => [value, name]))
}

export type LiteralType = 'string' | 'integer' | 'number' | 'boolean'

/** The JSON types of an enum's values. Whole numbers beside fractions count as `number`. */
export function literalTypesOf({ values }: EnumSchema): LiteralType[] {
  const isWhole = values.every((value) => typeof value !== 'number' || Number.isSafeInteger(value))
  const typeOf = (value: Literal): LiteralType =>
    typeof value === 'number' && isWhole ? 'integer' : (typeof value as LiteralType)
  return [...new Set(values.map(typeOf))]
}
