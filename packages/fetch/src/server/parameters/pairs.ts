// Reads what a query, a cookie header, a form and a matrix parameter are made of: named values.

import { setOwn } from '../../request/values.ts'
import { type Part, partText } from '../body/multipart.ts'
import { type ExpectedShape, mayBeScalar, mayBeStructured } from '../schema/shape.ts'
import { fromDelimited } from './delimited.ts'
import type { Decode } from './escapes.ts'
import { fromBrackets, fromItems, type Item } from './fields.ts'
import { EXPLODED, type Syntax } from './syntax.ts'
import { fromText, type Source } from './text.ts'

/** The values by their decoded name. Text is still escaped. */
export type Pairs = ReadonlyMap<string, readonly (string | Part)[]>

/** How to read the pairs of one location. */
export interface PairRules {
  source: Source
  /** The syntax of each parameter that has a style. */
  syntaxes: ReadonlyMap<string, Syntax>
  decoderOf(syntax: Syntax): Decode
}

/** Adds a value to those under its name. */
export function addPair<Value>(pairs: Map<string, Value[]>, name: string, value: Value): void {
  const values = pairs.get(name)
  if (values) values.push(value)
  else pairs.set(name, [value])
}

/** Splits text such as `a=1&b=2`. */
export function parsePairs(text: string, separator: string, decode: Decode): Map<string, string[]> {
  const pairs = new Map<string, string[]>()
  for (const pair of text ? text.split(separator) : []) {
    const at = pair.indexOf('=')
    if (at >= 0) addPair(pairs, decode(pair.slice(0, at)), pair.slice(at + 1))
    else if (pair) addPair(pairs, decode(pair), '')
  }
  return pairs
}

/** A client sends nothing for `null`, an empty list or an empty object, even where one is required. */
function emptyValueOf(shape: ExpectedShape): unknown {
  if (!shape.isRequired) return undefined
  if (shape.kinds.has('null')) return null
  if (!mayBeStructured(shape) || mayBeScalar(shape)) return undefined
  return shape.kinds.has('array') ? [] : {}
}

/** Reads a location's pairs into parameters. Each pair is taken by at most one parameter. */
class PairReader {
  readonly #remaining: Map<string, readonly (string | Part)[]>
  readonly #rules: PairRules

  constructor(pairs: Pairs, rules: PairRules) {
    this.#remaining = new Map(pairs)
    this.#rules = rules
  }

  read(group: ExpectedShape): Record<string, unknown> {
    const { syntaxes } = this.#rules
    const values: Record<string, unknown> = {}
    const absent: string[] = []
    const declared = syntaxes.size ? new Set([...group.names, ...syntaxes.keys()]) : group.names
    for (const name of declared) {
      if (this.#remaining.has(name)) setOwn(values, name, this.#takeNamed(name, group.member(name)))
      else absent.push(name)
    }
    // A map takes whatever is left, so it comes last.
    absent.sort((a, b) => Number(group.member(a).isMap) - Number(group.member(b).isMap))
    for (const name of absent) {
      const shape = group.member(name)
      const spread = this.#remaining.size > 0 ? this.#takeSpread(name, shape) : undefined
      setOwn(values, name, spread ?? emptyValueOf(shape))
    }
    for (const name of this.#remaining.keys())
      setOwn(values, name, this.#takeNamed(name, group.member(name)))
    return values
  }

  #take(name: string, syntax: Syntax): Item[] {
    const items = this.#remaining.get(name) ?? []
    this.#remaining.delete(name)
    const decode = this.#rules.decoderOf(syntax)
    return items.map((item) => (typeof item === 'string' ? decode(item) : item))
  }

  #takeNamed(name: string, shape: ExpectedShape): unknown {
    const { source, syntaxes, decoderOf } = this.#rules
    const syntax = syntaxes.get(name) ?? EXPLODED
    const [first, second] = this.#remaining.get(name) as [string | Part, ...(string | Part)[]]
    // An exploded object may have a property with its own name.
    if (syntax.hasPairs && !mayBeScalar(shape) && shape.names.includes(name))
      return this.#takeSpread(name, shape)
    const items = this.#take(name, syntax)
    // A browser sends a cookie once for each path that has it, the nearest first.
    if (source.part === 'cookies' && !shape.kinds.has('array')) items.length = 1
    else if (second !== undefined) return fromItems(items, shape, source, syntax.innerDelimiters)

    const isFile = typeof first !== 'string' && first.filename !== undefined
    if (isFile || (syntax.delimiter === undefined && syntax.format !== 'json'))
      return fromItems(items, shape, source, syntax.innerDelimiters)
    const raw = typeof first === 'string' ? first : partText(first)
    // A string that is declared as a JSON part is sent as it is.
    if (typeof first !== 'string' && shape.kinds.has('string')) return fromText(raw, shape, source)
    return fromDelimited({ name, raw, decode: decoderOf(syntax) }, syntax, shape, source)
  }

  /** A value that is spread over other names: `color[R]=100`, or exploded, `R=100`. */
  #takeSpread(name: string, shape: ExpectedShape): unknown {
    const { source, syntaxes } = this.#rules
    const syntax = syntaxes.get(name) ?? EXPLODED
    if (syntax.format !== 'deep' && !mayBeStructured(shape)) return undefined
    const names = [...this.#remaining.keys()]
    const taken = (key: string): [string, Item[]] => [key, this.#take(key, syntax)]

    const nested = names.filter((key) => key.startsWith(`${name}[`) && key.endsWith(']'))
    if (nested.length > 0) return fromBrackets(name, nested.map(taken), shape, source)
    if (!syntax.hasPairs || !shape.kinds.has('object')) return undefined
    // Between a matrix parameter's semicolons, there is nothing but its own properties.
    const takesAll = shape.isMap || source.part === 'params'
    const properties = names.filter((key) => takesAll || shape.names.includes(key)).map(taken)
    if (properties.length === 0) return undefined
    return Object.fromEntries(
      properties.map(([key, items]) => [key, fromItems(items, shape.member(key), source)]),
    )
  }
}

/** The parameters in a location's pairs, each as the kind of value that `group` expects. */
export function fromPairs(
  pairs: Pairs,
  group: ExpectedShape,
  rules: PairRules,
): Record<string, unknown> {
  return new PairReader(pairs, rules).read(group)
}
