import { closest, distance } from 'fastest-levenshtein'

/** The known word that is at most `edits` letters away, whatever their case. */
export function nearMiss(
  word: string,
  known: readonly string[],
  edits: number,
): string | undefined {
  if (known.length === 0) return undefined
  const lowered = known.map((candidate) => candidate.toLowerCase())
  const nearest = closest(word.toLowerCase(), lowered)
  return distance(word.toLowerCase(), nearest) <= edits
    ? known[lowered.indexOf(nearest)]
    : undefined
}

/** " Did you mean …?" for a near miss, else nothing. */
export function suggestion(word: string, known: readonly string[], prefix = ''): string {
  const nearest = nearMiss(word, known, Math.max(2, word.length / 2))
  return nearest === undefined ? '' : ` Did you mean "${prefix}${nearest}"?`
}
