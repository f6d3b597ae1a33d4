// The evaluator's issues in zod's terms, so that they get its codes and the messages of the user's locale.
import { valueAt } from '../contracts/issues.ts'
import type { NodeIssue } from '../schema/fault.ts'
import type { SchemaNode } from '../schema/node.ts'
import type { RawIssue } from './internals.ts'

/** What a limit measures, by the end of its keyword. */
const ORIGINS: Readonly<Record<string, string>> = { Length: 'string', Items: 'array' }

const ZOD_NAMES: Readonly<Record<string, string>> = {
  integer: 'int',
  'date-time': 'datetime',
  uuid: 'guid',
  uri: 'url',
}

const zodNameOf = (name: unknown): unknown => ZOD_NAMES[name as string] ?? name

/** The issue for a keyword, if zod has a code for it. */
function issueFor(keyword: string, argument: unknown): RawIssue | undefined {
  const origin = ORIGINS[keyword.slice('min'.length)] ?? 'number'
  const inclusive = !keyword.startsWith('exclusive')
  switch (keyword) {
    case 'minLength':
    case 'minItems':
    case 'minimum':
    case 'exclusiveMinimum':
      return { code: 'too_small', origin, minimum: argument, inclusive }
    case 'maxLength':
    case 'maxItems':
    case 'maximum':
    case 'exclusiveMaximum':
      return { code: 'too_big', origin, maximum: argument, inclusive }
    case 'multipleOf':
      return { code: 'not_multiple_of', divisor: argument }
    case 'pattern':
      return { code: 'invalid_format', format: 'regex', pattern: `/${argument}/` }
    case 'format':
      return { code: 'invalid_format', format: zodNameOf(argument) }
    case 'enum':
      return { code: 'invalid_value', values: argument }
    case 'type':
      return { code: 'invalid_type', expected: zodNameOf(argument) }
    default:
      return undefined
  }
}

/** A missing value breaks the reference to a model, and the model says what was expected. */
function behindReferences(node: SchemaNode): SchemaNode {
  return node.ref ? behindReferences(node.ref) : node
}

/** An issue of a value, as a zod schema would have raised it. */
export function toRawIssue(issue: NodeIssue, value: unknown): RawIssue {
  const { path, message, isTolerable, mayBeAbsent, branch } = issue
  const schema = behindReferences(issue.schema ?? {}) as Record<string, unknown>
  const common = {
    // zod's union reports the one branch that continues, so a branch that is ruled out must not.
    ...(isTolerable && !schema.not && { continue: true }),
    ...(mayBeAbsent && { mayBeAbsent }),
    ...(branch && { branch }),
  }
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
  // A date has a type and a format, of which the last says more.
  const known = Object.entries(schema).flatMap(([keyword, argument]) =>
    argument === undefined ? [] : (issueFor(keyword, argument) ?? []),
  )
  const own = known.at(-1) ?? { code: 'custom', message }
  // zod puts keys in front of a path as it goes, so each issue needs one of its own.
  return { ...common, ...own, path: [...path], input: valueAt(value, path) }
}
