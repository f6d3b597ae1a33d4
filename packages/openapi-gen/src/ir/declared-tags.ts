import { spendWork } from '../shared/budget.ts'
import { operandsBy, type Resolve, summarizer } from './composition.ts'
import { getOrInsert } from './graph.ts'
import type { Literal, Schema } from './schema.ts'

/** What a schema says of the values of a tag. */
interface TagValues {
  /** The values that it lists, if it allows no others. `null` is not among them. */
  values?: Literal[] | undefined
  type?: 'string' | 'number' | 'boolean' | undefined
  isNullable?: boolean | undefined
  /** `--open-enums` lets other values pass after all. */
  isOpen?: boolean | undefined
}

/** What a schema says of one property that may be its tag. */
export interface DeclaredTag extends TagValues {
  isDeclared: boolean
  required: boolean
  /** Set for the schema of `null` alone, which is ignored among the branches of a union. */
  isNull?: boolean
  /** How many unions lie within each other below this. */
  depth?: number
}

const UNDECLARED: DeclaredTag = { isDeclared: false, required: false }

/** A union repeats the values of all below it, so a longer chain would make the output quadratic. */
const MAX_NESTED_UNIONS = 12

function eitherOf(members: TagValues[]): TagValues {
  const isListed = members.every(({ values }) => values)
  const values = isListed ? [...new Set(members.flatMap(({ values = [] }) => values))] : undefined
  spendWork(values?.length)
  return {
    values,
    type: members.find(({ type }) => type)?.type,
    isNullable: members.some(({ isNullable }) => isNullable),
    isOpen: members.some(({ isOpen }) => isOpen),
  }
}

function summarizeValues(schema: Schema, operands: TagValues[]): TagValues {
  switch (schema.kind) {
    case 'enum':
      // Flags combine into values that are not listed.
      return schema.open && schema.checks ? {} : { values: schema.values, isOpen: schema.open }
    case 'string':
    case 'number':
    case 'boolean':
      return { type: schema.kind }
    case 'null':
      return { values: [], isNullable: true }
    case 'union':
      return eitherOf(operands)
    case 'intersection': {
      // A discriminator's mapping spells every value as text, so values are compared as text.
      const lists = operands.flatMap(({ values }) => (values ? [values.map(String)] : []))
      const first = operands.find(({ values }) => values)?.values
      const shared = first?.filter((value) => lists.every((list) => list.includes(String(value))))
      const either = eitherOf(operands)
      if ((either.type ?? 'string') !== 'string') return { ...either, values: undefined }
      return { ...either, values: shared?.length ? shared : first }
    }
    default:
      return operands[0] ?? {}
  }
}

function summarizeTag(
  schema: Schema,
  operands: DeclaredTag[],
  property: string,
  valuesOf: (schema: Schema) => TagValues,
): DeclaredTag {
  const depth = operands.reduce((most, operand) => Math.max(most, operand.depth ?? 0), 0)
  switch (schema.kind) {
    case 'null':
      return { ...UNDECLARED, isNull: true }
    case 'object': {
      const found = schema.properties.find(({ name, hidden }) => name === property && !hidden)
      if (!found) return UNDECLARED
      return { isDeclared: true, required: found.required, ...valuesOf(found.schema) }
    }
    case 'union': {
      const branches = operands.filter(({ isNull }) => !isNull)
      const isDeclared = branches.length > 0 && branches.every((branch) => branch.isDeclared)
      if (!isDeclared || depth > MAX_NESTED_UNIONS) return UNDECLARED
      const required = branches.every((branch) => branch.required)
      return { ...eitherOf(branches), isDeclared, required, depth: depth + 1 }
    }
    case 'intersection': {
      // A child's narrower tag is the last member.
      const narrowest = operands.findLast(({ values }) => values)
      return {
        ...narrowest,
        type: operands.find(({ type }) => type)?.type,
        isDeclared: operands.some(({ isDeclared }) => isDeclared),
        required: operands.some(({ required }) => required),
        depth,
      }
    }
    default:
      if (schema.kind !== 'tagged' || schema.property !== property) return operands[0] ?? UNDECLARED
      return { isDeclared: true, required: schema.required, values: schema.values, depth }
  }
}

/** Makes a function that tells what a schema says of a property, through all composition. */
export function tagReader(resolve: Resolve): (schema: Schema, property: string) => DeclaredTag {
  const operandsOf = operandsBy(resolve)
  const valuesOf = summarizer(operandsOf, summarizeValues)
  const byProperty = new Map<string, (schema: Schema) => DeclaredTag>()
  return (root, property) => {
    const read = getOrInsert(byProperty, property, () =>
      summarizer<DeclaredTag>(operandsOf, (schema, operands) =>
        summarizeTag(schema, operands, property, valuesOf),
      ),
    )
    return read(root)
  }
}
