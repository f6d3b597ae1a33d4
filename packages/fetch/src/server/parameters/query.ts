import type { MaybePromise } from '../../contracts/maybe-promise.ts'
import { readValues } from '../schema/read-values.ts'
import type { ParseResult } from '../schema/validate.ts'
import { fromDelimited } from './delimited.ts'
import { decodeQuery, noDecoding } from './escapes.ts'
import { type LocationRules, withoutReserved } from './location.ts'
import { fromPairs, type PairRules, parsePairs } from './pairs.ts'
import { syntaxesOf } from './syntax.ts'

/** Reads a query, given without its `?`. */
export function queryReader(rules: LocationRules): (search: string) => MaybePromise<ParseResult> {
  const { validator, source, reserved, filter } = rules
  const syntaxes = syntaxesOf(rules.styles)
  const pairRules: PairRules = { source, syntaxes, decoderOf: () => decodeQuery }
  const whole = [...syntaxes].find(([, { isNamed }]) => !isNamed)
  if (!whole) {
    return (search) => {
      const pairs = parsePairs(search, '&', decodeQuery)
      return readValues(validator, (group) =>
        filter(fromPairs(withoutReserved(pairs, reserved, group), group, pairRules)),
      )
    }
  }
  // OpenAPI 3.2's `querystring`. Text has its own escapes, so it stays as it was sent.
  const [name, syntax] = whole
  const decode = syntax.format === 'json' ? decodeQuery : noDecoding
  return (search) => {
    const isOwn = (pair: string) => !reserved.includes(decodeQuery(pair.replace(/=.*/s, '')))
    const raw = search.split('&').filter(isOwn).join('&')
    return readValues(validator, (group) =>
      filter(
        raw
          ? { [name]: fromDelimited({ name, raw, decode }, syntax, group.member(name), source) }
          : {},
      ),
    )
  }
}
