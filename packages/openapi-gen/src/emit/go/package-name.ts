/** https://go.dev/ref/spec#Keywords */
const KEYWORDS = new Set(
  `break case chan const continue default defer else fallthrough for func go goto if import interface
  map package range return select struct switch type var`.split(/\s+/),
)

export function isPackageName(name: string): boolean {
  // The go command builds no package with such a name.
  const isSpecial = name === 'documentation' || name.endsWith('_test')
  return /^[A-Za-z]\w*$/.test(name) && !KEYWORDS.has(name) && !isSpecial
}
