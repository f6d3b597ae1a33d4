// Our styles tell their syntax. A style of the user's is only a function that writes a value. So it is
// given samples, and what it makes of them shows how to read it.

import { memoize } from '../../contracts/memoize.ts'
import type {
  DescribedStyle,
  ParameterStyle,
  ParameterStyles,
  StyleSyntax,
} from '../../contracts/style.ts'
import { decodeField } from '../../request/text.ts'

/** How a parameter is serialized. */
export interface Syntax {
  /** `deep` puts keys in brackets, and `json` makes JSON text of the whole value. */
  format: 'plain' | 'deep' | 'json'
  /** What comes before a value in a path: `.` for `label`, and `;` for `matrix`. */
  prefix: string
  /** Whether the parameter's name is written. In a query, one without is the whole query. */
  isNamed: boolean
  /** What stands between items. None if each has a `name=value` pair of its own. */
  delimiter: string | undefined
  /** The same for the items of items, the outermost first. */
  innerDelimiters: readonly string[]
  /** Whether an object is `key=value` pairs, rather than keys and values in turn. */
  hasPairs: boolean
  /** Whether a slash stays one, so that a value may span the segments of a path. */
  keepsSlashes: boolean
  /** Whether a slash at the start is left out, as in a link that follows the base URL. */
  isLink: boolean
  /** Whether `%` is escaped too, so that every `%xx` on the wire is an escape. */
  escapesPercent: boolean
}

/** The default in a path and in a header. */
export const SIMPLE: Syntax = {
  format: 'plain',
  prefix: '',
  isNamed: false,
  delimiter: ',',
  innerDelimiters: [],
  hasPairs: false,
  keepsSlashes: false,
  isLink: false,
  escapesPercent: false,
}

/** The default in a query, a cookie and a form. */
export const EXPLODED: Syntax = { ...SIMPLE, isNamed: true, delimiter: undefined, hasPairs: true }

/** How to read what one of our styles writes. */
function toSyntax(told: StyleSyntax): Syntax {
  const { explode = false, nested = [] } = told
  const unnamed = { ...SIMPLE, hasPairs: explode, innerDelimiters: nested, escapesPercent: true }
  const named = { ...unnamed, isNamed: true, delimiter: explode ? undefined : ',' }
  switch (told.style) {
    case 'simple':
    case 'header':
    case 'querystring':
      return unnamed
    case 'label':
      return { ...unnamed, prefix: '.', delimiter: explode ? '.' : ',' }
    case 'multiSegment':
      return { ...unnamed, keepsSlashes: true }
    case 'href':
      return { ...unnamed, keepsSlashes: true, isLink: true }
    case 'json':
      return { ...unnamed, format: 'json', isNamed: told.isNamed === true }
    case 'form':
      return named
    case 'matrix':
      return { ...named, prefix: ';' }
    case 'cookie':
      return { ...named, escapesPercent: false }
    case 'delimited':
      return { ...named, delimiter: told.delimiter }
    case 'deepObject':
      return { ...named, format: 'deep', delimiter: undefined }
  }
}

const MAX_INNER_LEVELS = 8

/** Goes by what a style has made of `'a'` and of `{ k: 'v' }`. */
function formatOf(scalar: string, object: string): Syntax['format'] {
  if (scalar.includes('"a"')) return 'json'
  return object.includes('[k]') ? 'deep' : 'plain'
}

function probe(style: ParameterStyle): Syntax | undefined {
  const serialize = (value: unknown): string => {
    try {
      return style('p', value).join()
    } catch {
      return ''
    }
  }
  /** What a style writes between the samples `a` and `b`. */
  const between = (value: unknown): string =>
    decodeField(/a(.*)b/s.exec(serialize(value))?.[1] ?? '')
  const scalar = decodeField(serialize('a'))
  if (!scalar) return undefined
  const object = decodeField(serialize({ k: 'v' }))
  const delimiter = between(['a', 'b'])

  const innerDelimiters: string[] = []
  for (let nested: unknown = [['a', 'b']]; innerDelimiters.length < MAX_INNER_LEVELS; ) {
    const inner = between(nested)
    // Where a style has no delimiter for a level, it writes JSON or brackets.
    if (!inner || /["=]/.test(inner)) break
    innerDelimiters.push(inner)
    nested = [nested]
  }
  return {
    format: formatOf(scalar, object),
    prefix: /^[.;]/.exec(scalar)?.[0] ?? '',
    isNamed: scalar.includes('='),
    delimiter: delimiter && !delimiter.includes('=') ? delimiter : undefined,
    innerDelimiters,
    hasPairs: object.includes('k=v'),
    keepsSlashes: serialize('a/b').includes('/'),
    isLink: serialize('/a') === 'a',
    escapesPercent: serialize('%').includes('%25'),
  }
}

const findSyntax = /* @__PURE__ */ memoize((style: DescribedStyle) => {
  const told = style['~syntax']
  return told ? toSyntax(told) : probe(style)
})

/** How to read what a style writes. A style of the user's that refuses the samples gives nothing. */
export function syntaxOf(style: ParameterStyle | undefined): Syntax | undefined {
  return style && findSyntax(style)
}

/** The syntax of each parameter whose style can be read. */
export function syntaxesOf(styles: ParameterStyles = {}): Map<string, Syntax> {
  return new Map(
    Object.entries(styles).flatMap(([name, style]) => {
      const syntax = syntaxOf(style)
      return syntax ? [[name, syntax] as const] : []
    }),
  )
}
