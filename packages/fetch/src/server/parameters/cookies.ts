import type { MaybePromise } from '../../contracts/maybe-promise.ts'
import { readValues } from '../schema/read-values.ts'
import type { ParseResult } from '../schema/validate.ts'
import { type Decode, decodeCookie, decodeEscapes } from './escapes.ts'
import { type LocationRules, withoutReserved } from './location.ts'
import { fromPairs, parsePairs } from './pairs.ts'
import { type Syntax, syntaxesOf } from './syntax.ts'

/** The cookies of a `cookie` header. Their values are still escaped. */
export function parseCookies(header: string | null): Map<string, string[]> {
  const pairs = header?.split(';').map((pair) => pair.trim()) ?? []
  return parsePairs(pairs.join(';'), ';', decodeEscapes)
}

/** Reads a `cookie` header. */
export function cookiesReader(
  rules: LocationRules,
): (header: string | null) => MaybePromise<ParseResult> {
  const { validator, source, reserved, filter } = rules
  const syntaxes = syntaxesOf(rules.styles)
  const decoderOf = ({ escapesPercent }: Syntax): Decode =>
    escapesPercent ? decodeEscapes : decodeCookie
  return (header) => {
    const pairs = parseCookies(header)
    return readValues(validator, (group) => {
      const unreserved = withoutReserved(pairs, reserved, group)
      const values = fromPairs(unreserved, group, { source, syntaxes, decoderOf })
      // A browser adds every cookie of the site, which a closed schema would refuse.
      const isDeclared = (name: string) => group.isMap || group.names.includes(name)
      return filter(Object.fromEntries(Object.entries(values).filter(([name]) => isDeclared(name))))
    })
  }
}
