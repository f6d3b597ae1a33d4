// Finds whether a property is `readOnly` or `writeOnly`. The mark need not stand on the property's
// own schema: pydantic writes an optional secret as `anyOf: [{ writeOnly: true }, { type: 'null' }]`.
import { summarizer } from '../../ir/composition.ts'
import type { Property } from '../../ir/schema.ts'
import { asArray, asObject, isObject, type JsonObject } from '../../shared/json.ts'
import type { Reader } from '../reader.ts'

export type OneWayMarks = Pick<Property, 'readOnly' | 'writeOnly'>

interface Summary extends OneWayMarks {
  raw: unknown
  /** It takes nothing but `null`, which is no secret and so has no say. */
  isNull: boolean
}

const MARKS = ['readOnly', 'writeOnly'] as const

/** The keywords through which a mark may come. */
const CARRIERS = [
  '$ref',
  'allOf',
  'anyOf',
  'oneOf',
  'items',
  'prefixItems',
  'additionalProperties',
  'patternProperties',
]

function takesOnlyNull({ type, enum: listed, const: constant }: JsonObject): boolean {
  const isOnly = (values: unknown[], only: unknown) => values.length === 1 && values[0] === only
  return constant === null || isOnly([type].flat(), 'null') || isOnly(asArray(listed), null)
}

/** The schemas of all that a list or a map may hold. An object with properties is neither. */
function contentsOf(raw: JsonObject): unknown[] {
  const isMap = Object.keys(asObject(raw.properties)).length === 0
  const values = isMap
    ? [...Object.values(asObject(raw.patternProperties)), raw.additionalProperties]
    : []
  const contents = [...asArray(raw.prefixItems), ...[raw.items].flat(), ...values]
  return contents.filter((content) => content !== undefined && content !== false)
}

/** The schemas behind a schema, in groups. A mark holds if every schema of some group has it. */
function groupsOf(raw: JsonObject, reader: Reader): unknown[][] {
  const parts = [reader.peek(raw), ...asArray(raw.allOf)].map((part) => [part])
  return [...parts, asArray(raw.anyOf), asArray(raw.oneOf), contentsOf(raw)]
}

function holdsIn(group: readonly Summary[], mark: keyof OneWayMarks): boolean {
  return group.some((each) => each[mark]) && group.every((each) => each[mark] || each.isNull)
}

/** Makes a function that gives the marks of the property that has a schema. */
export function oneWayMarksReader(reader: Reader): (raw: unknown) => OneWayMarks {
  const operandsOf = (raw: unknown) => (isObject(raw) ? groupsOf(raw, reader).flat() : [])
  const summaryOf = summarizer<Summary, unknown>(operandsOf, (raw, operands) => {
    if (!isObject(raw)) return { raw, isNull: false }
    const byRaw = new Map(operands.map((operand) => [operand.raw, operand]))
    const isNull = takesOnlyNull(raw) || byRaw.get(reader.peek(raw))?.isNull === true
    const summary: Summary = { raw, isNull }
    // A schema that closes a cycle has no summary, and adds nothing to the others.
    const groups = groupsOf(raw, reader).map((group) =>
      group.flatMap((each) => byRaw.get(each) ?? []),
    )
    // A schema's own mark wins, since two that disagree would let the property go both ways.
    const hasOwnMark = MARKS.some((mark) => raw[mark] === true)
    for (const mark of MARKS) {
      const isOverridden = hasOwnMark || (raw.$ref !== undefined && raw[mark] === false)
      const isInherited = !isOverridden && groups.some((group) => holdsIn(group, mark))
      if (raw[mark] === true || isInherited) summary[mark] = true
    }
    return summary
  })
  return (raw) => {
    const own = asObject(raw)
    // Most properties are plain scalars, and summarizing them all would slow a big run by a tenth.
    if (CARRIERS.every((keyword) => own[keyword] === undefined))
      return {
        readOnly: own.readOnly === true || undefined,
        writeOnly: own.writeOnly === true || undefined,
      }
    const { readOnly, writeOnly } = summaryOf(raw)
    return { readOnly, writeOnly }
  }
}
