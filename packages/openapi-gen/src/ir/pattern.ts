import { createContext, Script } from 'node:vm'
import { spendWork } from '../shared/budget.ts'
import type { Pattern } from './schema.ts'

// A description's pattern may backtrack for hours, and only a script's timeout can stop it.
const TEST = new Script('new RegExp(source, flags).test(text)')
const TIMEOUT_MILLISECONDS = 100
const STEPS_PER_MILLISECOND = 1000

/** Each test starts a thread to watch the time, which costs far more than most patterns do. */
const STEPS_PER_TEST = 100

/** For each pattern, its verdicts by text. Merging gives one pattern to many schemas. */
const verdicts = new WeakMap<Pattern, Map<string, boolean | undefined>>()
/** For a pattern that has timed out, the longest text that is still worth a try. */
const longestTexts = new WeakMap<Pattern, number>()
let context: Record<string, string> | undefined

/** A character class, an escape, the start of a group or of a negative lookaround, or a group's end. */
const TOKENS = /\[(?:\\.|[^\]\\])*\]|\\.|\((?:\?<?!)?|\)/gs

/**
 * In Python, .NET and others, `\w` is any letter or digit, and a description does not say whose
 * pattern it holds. So wherever a wider `\w` lets more text pass, it is made as wide as theirs.
 * In a negated class or a negative lookaround it would let less pass, so there it stays.
 */
export function withUnicodeWords({ source, flags }: Pattern): Pattern {
  if (!source.includes('\\w')) return { source, flags }
  // `\w` stands at both ends, so that a hyphen beside it in a class cannot start a range.
  const members = flags.includes('u') ? '\\p{L}\\p{M}\\p{N}\\p{Pc}' : '\\w\\u00aa-\\uffff\\w'
  const widenClass = (text: string): string =>
    text.startsWith('[^')
      ? text
      : text.replace(/\\./gs, (token) => (token === '\\w' ? members : token))
  /** For each open group, whether it is inside a negative lookaround. */
  const negations = [false]
  const widened = source.replace(TOKENS, (token) => {
    if (token === '(') negations.push(negations.at(-1) ?? false)
    else if (token.startsWith('(')) negations.push(true)
    else if (token === ')') negations.pop()
    if (negations.at(-1)) return token
    if (token === '\\w') return `[${members}]`
    return token.startsWith('[') ? widenClass(token) : token
  })
  return { source: widened, flags }
}

function testWithTimeout(pattern: Pattern, text: string): boolean | undefined {
  if (text.length > (longestTexts.get(pattern) ?? Infinity)) return undefined
  spendWork(STEPS_PER_TEST)
  context ??= createContext({})
  const before = process.cpuUsage()
  try {
    return TEST.runInContext(Object.assign(context, withUnicodeWords(pattern), { text }), {
      timeout: TIMEOUT_MILLISECONDS,
    })
  } catch {
    spendWork(TIMEOUT_MILLISECONDS * STEPS_PER_MILLISECOND)
    // On a busy machine the time may have gone to other processes, which must not change the output.
    const wasStarved = process.cpuUsage(before).user / 1000 < TIMEOUT_MILLISECONDS / 10
    if (wasStarved) return testWithTimeout(pattern, text)
    longestTexts.set(pattern, Math.floor(text.length / 4))
    return undefined
  }
}

/** Whether text matches a pattern, or `undefined` if finding out takes too long. */
export function testPattern(pattern: Pattern, text: string): boolean | undefined {
  spendWork()
  const byText = verdicts.get(pattern) ?? new Map<string, boolean | undefined>()
  verdicts.set(pattern, byText)
  if (!byText.has(text)) byText.set(text, testWithTimeout(pattern, text))
  return byText.get(text)
}
