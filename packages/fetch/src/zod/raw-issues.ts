// The evaluator's issues in zod's terms, so that they get its codes and the messages of the user's locale.
import { valueAt } from '../contracts/issues.ts'
import type { NodeIssue } from '../schema/fault.ts'
import type { RawIssue } from './internals.ts'

const atLeast = (origin: string, inclusive: boolean) => (minimum: unknown) => ({
  code: 'too_small',
  origin,
  minimum,
  inclusive,
})

const atMost = (origin: string, inclusive: boolean) => (maximum: unknown) => ({
  code: 'too_big',
  origin,
  maximum,
  inclusive,
})

const ZOD_NAMES: Readonly<Record<string, string>> = {
  integer: 'int',
  'date-time': 'datetime',
  uuid: 'guid',
  uri: 'url',
}

const zodNameOf = (name: unknown): unknown => ZOD_NAMES[name as string] ?? name

/** For each keyword that zod has a code for, its issue. The first that a schema has is the one at fault. */
const ISSUES: Readonly<Record<string, (argument: unknown) => RawIssue>> = {
  minLength: atLeast('string', true),
  maxLength: atMost('string', true),
  minItems: atLeast('array', true),
  maxItems: atMost('array', true),
  minimum: atLeast('number', true),
  maximum: atMost('number', true),
  exclusiveMinimum: atLeast('number', false),
  exclusiveMaximum: atMost('number', false),
  multipleOf: (divisor) => ({ code: 'not_multiple_of', divisor }),
  pattern: (source) => ({ code: 'invalid_format', format: 'regex', pattern: `/${source}/` }),
  format: (name) => ({ code: 'invalid_format', format: zodNameOf(name) }),
  enum: (values) => ({ code: 'invalid_value', values }),
  type: (name) => ({ code: 'invalid_type', expected: zodNameOf(name) }),
}

/** An issue of a value, as a zod schema would have raised it. */
export function toRawIssue(issue: NodeIssue, value: unknown): RawIssue {
  const { path, message, isTolerable, mayBeAbsent } = issue
  const schema = (issue.schema ?? {}) as Record<string, unknown>
  const common = { ...(isTolerable && { continue: true }), ...(mayBeAbsent && { mayBeAbsent }) }
  if (schema.additionalProperties === false) {
    const holder = path.slice(0, -1)
    const keys = [String(path.at(-1))]
    return {
      ...common,
      code: 'unrecognized_keys',
      keys,
      path: holder,
      input: valueAt(value, holder),
    }
  }
  const [keyword, create] =
    Object.entries(ISSUES).find(([name]) => schema[name] !== undefined) ?? []
  const own = keyword && create ? create(schema[keyword]) : { code: 'custom', message }
  // zod puts keys in front of a path as it goes, so each issue needs one of its own.
  return { ...common, ...own, path: [...path], input: valueAt(value, path) }
}
