// Letters that came after TypeScript's Unicode tables, or lie past the basic plane, count as gaps.
const LETTER = String.raw`(?![\u{10000}-\u{10ffff}\u088f\u0897\u0c5c\u0cdc\u1acf-\u1aff\u1c89\u1c8a\u2e2f\ua7cb-\ua7cf\ua7d2\ua7d4\ua7da-\ua7f1])[\p{L}\p{Nd}\p{Mn}\p{Mc}$]`
const WORD = new RegExp(`(?:${LETTER})+`, 'gu')
const IDENTIFIER = new RegExp(`^(?=[\\p{L}$_])(?:${LETTER}|_)+$`, 'u')

export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text)
}

function wordsOf(text: string): string[] {
  const words = text.normalize('NFKC').match(WORD) ?? []
  // SHOUTING_NAMES have no case of their own to keep.
  const isShouting = words.length > 1 && !/\p{Ll}/u.test(text)
  return isShouting ? words.map((word) => word.toLowerCase()) : words
}

/** Changes the case of a word's first letter, past any `$`, if that gives a letter we can use. */
function withInitial(
  word: string,
  change: (letters: string) => string,
  initial = /^(\$*)(.)/u,
): string {
  const changed = word.replace(
    initial,
    (_, dollars: string, letters: string) => dollars + change(letters),
  )
  return changed.match(WORD)?.[0] === changed ? changed : word
}

const capitalize = (word: string): string => withInitial(word, (letter) => letter.toUpperCase())

const asIdentifier = (name: string): string =>
  name === '' || isIdentifier(name) ? name : `_${name}`

/** `user-profile` is `UserProfile`. Empty if the text has no letters or digits. */
export function pascalCase(text: string): string {
  return asIdentifier(wordsOf(text).map(capitalize).join(''))
}

/** `repos/get` is `reposGet`, and `HTTPGet` is `httpGet`. */
export function camelCase(text: string): string {
  const [first = '', ...rest] = wordsOf(text)
  const head = withInitial(
    first,
    (letters) => letters.toLowerCase(),
    /^(\$*)(\p{Lu}+(?!\p{Ll})|.)/u,
  )
  return asIdentifier(head + rest.map(capitalize).join(''))
}
