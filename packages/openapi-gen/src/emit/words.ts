// The words that Python and Go build names from. `casing.ts` has TypeScript's, which keep `$` and marks.
import type { Literal } from '../ir/schema.ts'

/** Letters that Go 1.19 or Python 3.11 does not know yet or takes in no name, and all past the basic plane. */
const UNUSABLE =
  /[\u{10000}-\u{10ffff}\u0870-\u088f\u08b5\u08c8\u08c9\u0c5c\u0c5d\u0cdc\u0cdd\u170d\u171f\u1b4c\u1c89\u1c8a\u2c2f\u2c5f\u2e2f\u9ffd-\u9fff\ua7c0\ua7c1\ua7cb-\ua7f4]/gu

const SYMBOL_NAMES: Record<string, string> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'star',
  '/': 'slash',
  '<': 'less',
  '>': 'greater',
  '=': 'equal',
  '!': 'not',
  '#': 'hash',
  '%': 'percent',
  ',': 'comma',
  '.': 'dot',
}

/** The runs of letters and digits in a text, as Python would read them. */
export function lettersOf(text: string): string[] {
  const usable = text.normalize('NFKC').replace(UNUSABLE, ' ').replace(/\p{M}/gu, '')
  return usable.match(/[\p{L}\p{Nd}]+/gu) ?? []
}

/** A word with some letters in another case. It stays as it is if that gives one that no name can have. */
export function recased(word: string, change: (word: string) => string): string {
  const changed = change(word)
  return lettersOf(changed)[0] === changed ? changed : word
}

/** `HTTPServer_url` has the words `HTTP`, `Server` and `url`. The `s` of `IDs` is no word. */
export function wordsOf(text: string): string[] {
  const boundary = /(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}(?!s(?!\p{Ll}))\p{Ll})/u
  return lettersOf(text).flatMap((run) => run.split(boundary))
}

/** A key or a value with its signs spelled out, where they are what sets it apart: `+1`, `-name`, `<=`. */
export function spelledOut(value: Literal): string {
  const text = String(value)
  if (text === '') return 'empty'
  // Beside letters, only a sign at either end counts: `-name` and `c++`, but not `in-stock`.
  const signs = lettersOf(text).length ? /^[+-]|[+#-](?=\+?$)/g : /./g
  return text.replace(signs, (sign) => ` ${SYMBOL_NAMES[sign] ?? ''} `)
}

/** Words as one name. Digits stay apart, so that `1.5` is not `15`. */
export function joinWords(words: readonly string[]): string {
  return words.reduce(
    (name, word) => name + (/\d$/.test(name) && /^\d/.test(word) ? '_' : '') + word,
    '',
  )
}

/** The words of a text, each with a capital. `SHOUTING_NAMES` have no case of their own to keep. */
export function capitalizedWords(text: string): string[] {
  const isShouting = lettersOf(text).length > 1 && !/\p{Ll}/u.test(text)
  return wordsOf(isShouting ? text.toLowerCase() : text).map((word) =>
    recased(word, ([first = '', ...rest]) => first.toUpperCase() + rest.join('')),
  )
}
