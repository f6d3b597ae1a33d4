// Only nodes and zod show what they expect. Any other validator is asked by trial: each value that it refuses
// is offered again as the next guess, so `?ids=1` goes from '1' to 1 to ['1'] to [1].
import type { Issue } from '../../contracts/errors.ts'
import type { Validator } from '../../contracts/validator.ts'
import type { Kind } from '../../schema/node.ts'
import { UnstrippableError } from '../undeclared/probe.ts'
import { ANYTHING, type ExpectedShape } from './shape.ts'
import { type ParseResult, validateWire } from './validate.ts'

/** Reads the named values of a part of a request, by the shape of that part. */
export type ValuesReader = (shape: ExpectedShape) => Record<string, unknown>

interface Guess {
  kinds: readonly Kind[]
  /** The first guess for its members. */
  members?: Guess
}

const TEXT: Guess = { kinds: [] }
/** A number or a boolean if it looks like one. */
const SCALAR: Guess = { kinds: ['number', 'boolean'] }
const OBJECT: Guess = { kinds: ['object'] }
/** Objects come first, since Valibot takes an array for one. */
const STRUCTURES: readonly Guess[] = [
  OBJECT,
  { kinds: ['object'], members: SCALAR },
  { kinds: ['array'] },
  { kinds: ['array'], members: SCALAR },
]
const RARE: readonly Guess[] = [{ kinds: ['bigint'] }, { kinds: ['date'] }, { kinds: ['file'] }]
const GUESSES = [TEXT, SCALAR, ...STRUCTURES, ...RARE]
/** What to try in place of `SCALAR` where the issues have no paths. */
const SEARCH_GUESSES = [TEXT, ...STRUCTURES]

/** The most times that one part of one request is validated. */
const MAX_RUNS = 100

/** With more, a request could keep the server busy for seconds. */
const MAX_ISSUES = 10_000

/** By path, as JSON. */
type Guesses = ReadonlyMap<string, Guess>

const idOf = (path: readonly PropertyKey[]): string => JSON.stringify(path.map(String))

class Trial {
  readonly #validator: Validator
  readonly #read: ValuesReader
  /** The names that the validator has looked for. */
  readonly #asked = new Set<string>()
  #runs = 0

  constructor(validator: Validator, read: ValuesReader) {
    this.#validator = validator
    this.#read = read
  }

  async solve(): Promise<ParseResult> {
    let guesses = new Map<string, Guess>()
    let parsed = await this.#followIssues(guesses)
    if (parsed.crash?.error instanceof UnstrippableError) return parsed
    if (parsed.issues) {
      const hasNoPaths = parsed.issues.every(({ path }) => path.length === 0)
      const found = hasNoPaths ? await this.#search(Object.keys(parsed.wire as object)) : undefined
      return found ?? parsed
    }
    // An exploded optional object causes no issue: `?R=1` for `color` only leaves `color` absent, and
    // `R` unread. So while some key is unread, each absent name is tried as an object.
    for (const name of [...this.#asked]) {
      const wire = parsed.wire as object
      if (name in wire || Object.keys(wire).every((key) => this.#asked.has(key))) continue
      const extended = new Map(guesses).set(idOf([name]), OBJECT)
      const next = await this.#followIssues(extended)
      const taken = (next.value as Record<string, object | undefined> | undefined)?.[name]
      const isObject = typeof taken === 'object' && Object.keys(taken ?? {}).length > 0
      if (!isObject) continue
      parsed = next
      guesses = extended
    }
    return parsed
  }

  #shape(guesses: Guesses, guess: Guess, path: PropertyKey[] = []): ExpectedShape {
    return {
      ...ANYTHING,
      kinds: new Set(guess.kinds),
      names: path.length ? [] : [...this.#asked],
      isRequired: true,
      member: (key) => {
        const inner = [...path, key]
        return this.#shape(guesses, guesses.get(idOf(inner)) ?? guess.members ?? TEXT, inner)
      },
    }
  }

  async #run(guesses: Guesses, members = TEXT): Promise<ParseResult> {
    this.#runs++
    const read = () => this.#read(this.#shape(guesses, { kinds: [], members }))
    const wire = read()
    const { size } = this.#asked
    const note = (name: string | symbol): void => {
      // `await` and Standard Schema libraries look for `then`.
      if (typeof name === 'string' && name !== 'then' && !(name in Object.prototype))
        this.#asked.add(name)
    }
    const watched = new Proxy(wire, {
      get(_, name) {
        note(name)
        return Reflect.get(wire, name)
      },
      has(_, name) {
        note(name)
        return name in wire
      },
    })
    const parsed = await validateWire(this.#validator, wire, watched)
    // Headers are read by name, so there may be more to show now.
    const hasMore = this.#asked.size > size && Object.keys(read()).some((name) => !(name in wire))
    if (hasMore && this.#runs < MAX_RUNS) return this.#run(guesses, members)
    return parsed
  }

  /** Moves each refused value on to its next guess, until all pass or none has one left. */
  async #followIssues(guesses: Map<string, Guess>): Promise<ParseResult> {
    const exhausted = new Set<string>()
    for (;;) {
      const parsed = await this.#run(guesses)
      const open = innermostOf(parsed.issues ?? []).filter((id) => !exhausted.has(id))
      if (open.length === 0 || open.length > MAX_ISSUES || this.#runs >= MAX_RUNS) return parsed
      for (const id of open) {
        const next = GUESSES[GUESSES.indexOf(guesses.get(id) ?? TEXT) + 1]
        // No guess passes, so the issue to report is that of the likeliest.
        guesses.set(id, next ?? SCALAR)
        if (!next) exhausted.add(id)
      }
    }
  }

  /** For a validator that does not say where the fault is: the likeliest guesses first. */
  async #search(names: readonly string[]): Promise<ParseResult | undefined> {
    const queue: [guesses: Guesses, from: number][] = [[new Map(), 0]]
    for (const [guesses, from] of queue) {
      const parsed = await this.#run(guesses, SCALAR)
      if (!parsed.issues) return parsed
      if (this.#runs >= MAX_RUNS) break
      for (let at = from; at < names.length && queue.length < MAX_RUNS; at++) {
        for (const guess of SEARCH_GUESSES)
          queue.push([new Map(guesses).set(idOf([names[at] as string]), guess), at + 1])
      }
    }
    return undefined
  }
}

/** The places of the issues, less those that only hold another. */
function innermostOf(issues: readonly Issue[]): string[] {
  const places = new Set(issues.map(({ path }) => idOf(path)))
  for (const { path } of issues) {
    for (let length = 0; length < path.length; length++) places.delete(idOf(path.slice(0, length)))
  }
  places.delete(idOf([]))
  return [...places]
}

/** Reads and validates named values for a validator that does not show its shape. */
export function readByTrial(validator: Validator, read: ValuesReader): Promise<ParseResult> {
  return new Trial(validator, read).solve()
}
