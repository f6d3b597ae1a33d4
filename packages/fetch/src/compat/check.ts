import { isRecord } from '../request/values.ts'
import type { Subschemas } from '../zod/internals.ts'
import { modelOf } from './composition/wire.ts'

/** What a check needs of a zod schema. */
export interface Schema {
  safeParse(value: unknown): {
    success: boolean
    error?: { issues: readonly { path: readonly PropertyKey[]; message: string }[] } | undefined
  }
}

/** A function for a zod schema's `.check()`. It passes values of a type that it does not apply to. */
export type Check = (payload: { value: unknown; issues: unknown[] }) => void

/** Adds an issue, at a path below the checked value. */
export type Report = (message: string, path?: readonly PropertyKey[], details?: object) => void

/** A check judges by wire schemas, but only their models say what is converted, stripped or hidden. */
function modelsIn(wires: Subschemas<Schema>): Subschemas {
  const { condition, ofProperty } = wires
  const modelIfAny = (wire: Schema | undefined) => wire && modelOf(wire)
  return {
    condition: typeof condition === 'string' ? condition : modelIfAny(condition),
    whenTrue: modelIfAny(wires.whenTrue),
    whenFalse: modelIfAny(wires.whenFalse),
    ofProperty: ofProperty && ((name) => ofProperty(name)?.map(modelOf)),
    ofAnyProperty: wires.ofAnyProperty?.map(modelOf),
    judgesAllKeys: wires.judgesAllKeys,
    propertyNames: modelIfAny(wires.propertyNames),
    otherProperties: modelIfAny(wires.otherProperties),
    otherItems: modelIfAny(wires.otherItems),
  }
}

/** A check may find fault with each of half a million items. */
const MAX_ISSUES = 1000

/** Makes a zod check of a function that reports what it finds wrong with a value. */
export function check(
  find: (value: unknown, report: Report) => void,
  subschemas?: Subschemas<Schema>,
): Check {
  const run: Check = ({ value, issues }) => {
    let count = 0
    find(value, (message, path = [], details = {}) => {
      if ('mayBeAbsent' in details || ++count <= MAX_ISSUES)
        issues.push({ code: 'custom', message, path: [...path], input: value, ...details })
    })
  }
  return Object.assign(run, { subschemas: subschemas && modelsIn(subschemas) })
}

/** A check on an object's own properties, less those that JSON would leave out. */
export function objectCheck(
  find: (properties: Map<string, unknown>, report: Report, value: object) => void,
  subschemas?: Subschemas<Schema>,
): Check {
  return check((value, report) => {
    if (!isRecord(value)) return
    find(new Map(Object.entries(value).filter(([, member]) => member !== undefined)), report, value)
  }, subschemas)
}

/** Reports each issue that a schema finds in a value, below the path `at`. */
export function reportIssues(
  schema: Schema | undefined,
  value: unknown,
  report: Report,
  ...at: PropertyKey[]
): void {
  for (const issue of schema?.safeParse(value).error?.issues ?? []) {
    report(
      issue.message,
      [...at, ...issue.path],
      'mayBeAbsent' in issue ? { mayBeAbsent: true } : {},
    )
  }
}

/** Gives a check the one that replaces it under `validate: 'lenient'`. Without this, it applies there too. */
export function whenLenient(
  strict: Check,
  relaxed: (relax: (schema: Schema) => Schema) => Check,
): Check {
  return Object.assign(strict, { '~relax': relaxed })
}

/** Marks a check that says nothing of a value's type, and so fails no lenient call. */
export function tolerable(strict: Check): Check {
  return whenLenient(strict, () => () => {})
}
