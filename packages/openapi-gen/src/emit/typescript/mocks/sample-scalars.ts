import RandExp from 'randexp'
import type { NumberSchema, Pattern, StringSchema } from '../../../ir/schema.ts'
import { spendWork } from '../../../shared/budget.ts'

const digit = (variant: number): number => (variant % 9) + 1

const BY_FORMAT: Record<string, (variant: number) => string> = {
  date: (variant) => `2025-01-0${digit(variant)}`,
  'date-time': (variant) => `2025-01-0${digit(variant)}T12:00:00Z`,
  time: (variant) => `12:00:0${digit(variant)}Z`,
  duration: (variant) => `P${digit(variant)}D`,
  email: (variant) => `user${digit(variant)}@example.com`,
  uri: (variant) => `https://example.com/${digit(variant)}`,
  uuid: (variant) => `00000000-0000-4000-8000-00000000000${digit(variant)}`,
  hostname: () => 'example.com',
  ipv4: (variant) => `192.0.2.${digit(variant)}`,
  ipv6: (variant) => `2001:db8::${digit(variant)}`,
  byte: () => 'c2FtcGxl',
  decimal: (variant) => `${digit(variant)}.50`,
}

/** Longer than this, a required length is not worth a mock's bytes. */
const MAX_LENGTH = 5000

const PATTERN_ATTEMPTS = 30

/** Text that is made for one pattern hardly ever matches this many others, so the rest get no turn. */
const MAX_PATTERNS = 8

/** The Park–Miller generator. `Math.random` takes no seed, and the output must be the same on every run. */
const nextRandom = (state: number): number => (state * 48271) % 2147483647

/** Text for a pattern, the same for the same seed. `repeats` bounds each open-ended repetition. */
function matching(
  { source, flags }: Pattern,
  seed: number,
  repeats: [min: number, max: number],
): string | undefined {
  // The generator knows no Unicode properties, and would build whatever a huge count asks for.
  const plain = source
    .replace(/\\p\{(N\w*|Digit)\}/g, '\\d')
    .replace(/\\p\{Lu\}/g, 'A')
    .replace(/\\p\{\w+\}/g, 'a')
    .replace(/\(\?<(?![=!])\w+>/g, '(')
  let state = seed + 1
  let draws = 0
  try {
    const generator = new RandExp(plain, flags.replace('u', ''))
    generator.max = repeats[1]
    generator.randInt = (from, to) => {
      if (++draws > MAX_LENGTH || from > MAX_LENGTH) throw new RangeError('too long')
      state = nextRandom(state)
      const isRepetition = to - from >= repeats[1]
      const low = isRepetition ? Math.min(Math.max(from, repeats[0]), to) : from
      return low + (state % (Math.min(to, low + 100) - low + 1))
    }
    return generator.gen()
  } catch {
    return undefined
  } finally {
    spendWork(draws + source.length)
  }
}

/** Strings to try for a schema, the most natural first. */
export function* stringCandidates(schema: StringSchema, variant: number): Generator<string> {
  const { format = '', minLength = 0, maxLength = Infinity, patterns = [] } = schema
  const length = Math.min(minLength, MAX_LENGTH)
  if (Object.hasOwn(BY_FORMAT, format)) yield BY_FORMAT[format]?.(variant) as string
  // A fraction of a second can be as long as a minimum length needs.
  if (format === 'date-time') yield `${'2025-01-01T12:00:00.0'.padEnd(length - 1, '0')}Z`
  const word = variant ? `${variant}string` : 'string'
  yield word.padEnd(length, 'x').slice(0, maxLength)
  for (const pattern of patterns.slice(0, MAX_PATTERNS)) {
    for (let attempt = 0; attempt < PATTERN_ATTEMPTS; attempt++) {
      // Attempts take turns: about as long as the schema needs, or short and slowly growing.
      const text = matching(
        pattern,
        variant * (PATTERN_ATTEMPTS + 1) + attempt,
        attempt % 2 ? [length, length + 8] : [1, 3 + Math.floor(attempt / 4)],
      )
      if (text === undefined) break
      yield text
      // A pattern without anchors allows more around its match.
      yield text.padEnd(length, text.at(-1) ?? 'a').slice(0, maxLength)
    }
  }
  yield* [BY_FORMAT.uri, BY_FORMAT.email].map(
    (make) => make?.(variant).padEnd(length, 'm') as string,
  )
}

/** Numbers to try for a schema. */
export function numberCandidates(schema: NumberSchema, variant: number): number[] {
  const low = Math.max(schema.minimum ?? -Infinity, schema.exclusiveMinimum ?? -Infinity)
  const high = Math.min(schema.maximum ?? Infinity, schema.exclusiveMaximum ?? Infinity)
  const step = (schema.multiples ?? []).reduce((product, multiple) => product * multiple, 1)
  const [first, last] = [Math.ceil(low / step) * step, Math.floor(high / step) * step]
  return [
    (1 + variant) * step,
    first + variant * step,
    first + step,
    last - variant * step,
    last - step,
    (low + high) / 2,
    low,
    0,
  ]
}
