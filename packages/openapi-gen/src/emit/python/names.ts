import { splitNull } from '../../ir/build.ts'
import { isMap, type NamedTypes } from '../../ir/named-types.ts'
import { compareText } from '../../shared/text.ts'
import { claimTypeNames, NamePool } from '../names.ts'
import { capitalizedWords, joinWords, recased, spelledOut, wordsOf } from '../words.ts'

/** The names that `models.py` may import, by module. */
export const IMPORTS = {
  enum: ['IntEnum', 'StrEnum'],
  typing: ['Any', 'Literal', 'Never', 'NotRequired', 'TypeAlias', 'TypedDict', 'Union'],
} as const

export type ImportedName = (typeof IMPORTS)[keyof typeof IMPORTS][number]

/** https://docs.python.org/3.11/reference/lexical_analysis.html#keywords */
const KEYWORDS = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for
  from global if import in is lambda nonlocal not or pass raise return try while with yield`.split(
    /\s+/,
  ),
)

const RESERVED = new Set<string>([...KEYWORDS, ...IMPORTS.enum, ...IMPORTS.typing])

/** What one model declares. */
export interface ModelNames {
  type: string
  /** The `TypedDict`. It differs from `type` only where that is the class or `None`. */
  class: string
  /** The `Enum` class beside a `Literal`. */
  enum: string
}

/** Whether a key can be written in a class body. There, Python would rename `__x` and normalise `ﬁ`. */
export function isAttributeName(key: string): boolean {
  const words = key.split('_').filter(Boolean)
  const isSpelled = words.every((word) => wordsOf(word).join('') === word)
  return isSpelled && /^(?!__)[\p{L}_]/u.test(key) && !KEYWORDS.has(key)
}

/** `in-stock` is `IN_STOCK`. */
export function memberNameOf(title: string): string {
  const words = wordsOf(title).map((word) => recased(word, (text) => text.toUpperCase()))
  return (/^\p{L}/u.test(words[0] ?? '') ? words : ['VALUE', ...words]).join('_')
}

function typeNameOf(title: string): string {
  const name = joinWords(capitalizedWords(title))
  if (RESERVED.has(name)) return `${name}Model`
  return /^\p{L}/u.test(name) ? name : `Model${name}`
}

/** Names all that `models.py` may declare, by model id. */
export function assignNames({ models }: NamedTypes): Map<string, ModelNames> {
  const pool = new NamePool(RESERVED)
  const types = claimTypeNames(models, pool, {
    ofTitle: typeNameOf,
    ofPart: (owner, title) => joinWords([owner, ...capitalizedWords(spelledOut(title))]),
  })
  const sorted = [...types].sort(([, a], [, b]) => compareText(a, b))
  return new Map(
    sorted.map(([id, type]) => {
      const [schema, isNullable] = splitNull(models.get(id)?.schema ?? { kind: 'unknown' })
      const needsAlias = isNullable && schema.kind === 'object' && !isMap(schema)
      const names = {
        type,
        class: needsAlias ? pool.claim(`${type}Object`) : type,
        enum: schema.kind === 'enum' ? pool.claim(`${type}Enum`) : type,
      }
      return [id, names]
    }),
  )
}
