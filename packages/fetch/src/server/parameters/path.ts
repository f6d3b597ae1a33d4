import { andThen, type MaybePromise } from '../../contracts/maybe-promise.ts'
import { setOwn } from '../../request/values.ts'
import { unreadable } from '../errors.ts'
import type { PathValues } from '../routing/template.ts'
import { readValues } from '../schema/read-values.ts'
import { ANYTHING, type ExpectedShape } from '../schema/shape.ts'
import type { ParseResult } from '../schema/validate.ts'
import { fromDelimited } from './delimited.ts'
import type { Decode } from './escapes.ts'
import type { LocationRules } from './location.ts'
import { fromPairs, parsePairs } from './pairs.ts'
import { SIMPLE, type Syntax, syntaxesOf } from './syntax.ts'
import type { Source } from './text.ts'

function fromSegment(
  name: string,
  raw: string,
  syntax: Syntax,
  shape: ExpectedShape,
  source: Source,
): unknown {
  const decode: Decode = (text) => {
    try {
      return text.includes('%') ? decodeURIComponent(text) : text
    } catch {
      throw unreadable('params', 'a percent escape is not UTF-8', [name])
    }
  }
  if (syntax.isLink) return `/${decode(raw)}`
  if (!syntax.isNamed) return fromDelimited({ name, raw, decode }, syntax, shape, source)

  const rules = { source, syntaxes: new Map([[name, syntax]]), decoderOf: () => decode }
  const group = { ...ANYTHING, member: (key: unknown) => (key === name ? shape : ANYTHING) }
  return fromPairs(parsePairs(raw, ';', decode), group, rules)[name]
}

/** A validator may know only some of the path's parameters, and strip the others. */
function withAllParams(parsed: ParseResult): ParseResult {
  const { wire, value } = parsed as { wire: object; value?: object }
  const isComplete = value && Object.keys(wire).every((name) => name in value)
  return isComplete ? parsed : { ...parsed, value: { ...wire, ...value } }
}

/** Reads path parameters. */
export function paramsReader(rules: LocationRules): (raw: PathValues) => MaybePromise<ParseResult> {
  const { validator, source, filter } = rules
  const syntaxes = syntaxesOf(rules.styles)
  return (raw) => {
    const parsed = readValues(validator, (group) => {
      const values: Record<string, unknown> = {}
      for (const [name, text] of raw) {
        const syntax = syntaxes.get(name) ?? SIMPLE
        setOwn(values, name, fromSegment(name, text, syntax, group.member(name), source))
      }
      return filter(values)
    })
    return andThen(parsed, withAllParams)
  }
}
