/** https://go.dev/ref/spec#Keywords */
const KEYWORDS = new Set(
  `break case chan const continue default defer else fallthrough for func go goto if import interface
  map package range return select struct switch type var`.split(/\s+/),
)

export function isPackageName(name: string): boolean {
  return /^[A-Za-z]\w*$/.test(name) && !KEYWORDS.has(name)
}
