// Only zod shows what it expects. Any other validator is asked by trial: each value that it refuses
// is offered in its next reading, so `?ids=1` goes from '1' to 1 to ['1'] to [1].
import type { Issue } from '../../contracts/errors.ts'
import type { Validator } from '../../contracts/validator.ts'
import { ANYTHING, type Kind, type Shape } from './shape.ts'
import { judge, type Reading } from './validate.ts'

/** Reads the named values of a part of a request, by the shape of that part. */
export type ValuesReader = (shape: Shape) => Record<string, unknown>

interface Guess {
  kinds: readonly Kind[]
  /** The first guess for its members. */
  members?: Guess
}

const TEXT: Guess = { kinds: [] }
/** A number or a boolean if it looks like one. */
const NATURAL: Guess = { kinds: ['number', 'boolean'] }
const OBJECT: Guess = { kinds: ['object'] }
/** Objects come first, since Valibot takes an array for one. */
const STRUCTURES: readonly Guess[] = [
  OBJECT,
  { kinds: ['object'], members: NATURAL },
  { kinds: ['array'] },
  { kinds: ['array'], members: NATURAL },
]
const RARE: readonly Guess[] = [{ kinds: ['bigint'] }, { kinds: ['date'] }, { kinds: ['file'] }]
const GUESSES = [TEXT, NATURAL, ...STRUCTURES, ...RARE]
/** What to try in place of `NATURAL` where no issue shows the way. */
const BLIND_GUESSES = [TEXT, ...STRUCTURES]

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

  async solve(): Promise<Reading> {
    let guesses = new Map<string, Guess>()
    let reading = await this.#followIssues(guesses)
    if (reading.issues) {
      const hasNoPaths = reading.issues.every(({ path }) => path.length === 0)
      return (hasNoPaths && (await this.#search(Object.keys(reading.wire as object)))) || reading
    }
    // An optional object that is exploded draws no issue. It shows as keys that nobody asks for.
    for (const name of [...this.#asked]) {
      const wire = reading.wire as object
      if (name in wire || Object.keys(wire).every((key) => this.#asked.has(key))) continue
      const extended = new Map(guesses).set(idOf([name]), OBJECT)
      const next = await this.#followIssues(extended)
      const taken = (next.value as Record<string, object | undefined> | undefined)?.[name]
      const isObject = typeof taken === 'object' && Object.keys(taken ?? {}).length > 0
      if (isObject) [reading, guesses] = [next, extended]
    }
    return reading
  }

  #shape(guesses: Guesses, guess: Guess, path: PropertyKey[] = []): Shape {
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

  async #run(guesses: Guesses, members = TEXT): Promise<Reading> {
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
    const reading = await judge(this.#validator, watched)
    // Headers are read by name, so there may be more to show now.
    const hasMore = this.#asked.size > size && Object.keys(read()).some((name) => !(name in wire))
    if (hasMore && this.#runs < MAX_RUNS) return this.#run(guesses, members)
    return { ...reading, wire, value: reading.value === watched ? wire : reading.value }
  }

  /** Moves each refused value on to its next guess, until all pass or none has one left. */
  async #followIssues(guesses: Map<string, Guess>): Promise<Reading> {
    const settled = new Set<string>()
    for (;;) {
      const reading = await this.#run(guesses)
      const open = innermostOf(reading.issues ?? []).filter((id) => !settled.has(id))
      if (open.length === 0 || open.length > MAX_ISSUES || this.#runs >= MAX_RUNS) return reading
      for (const id of open) {
        const next = GUESSES[GUESSES.indexOf(guesses.get(id) ?? TEXT) + 1]
        // No reading passes, so the issue to report is that of the likeliest.
        guesses.set(id, next ?? NATURAL)
        if (!next) settled.add(id)
      }
    }
  }

  /** For a validator that does not say where the fault is: the likeliest readings first. */
  async #search(names: readonly string[]): Promise<Reading | undefined> {
    const queue: [guesses: Guesses, from: number][] = [[new Map(), 0]]
    for (const [guesses, from] of queue) {
      const reading = await this.#run(guesses, NATURAL)
      if (!reading.issues) return reading
      if (this.#runs >= MAX_RUNS) break
      for (let at = from; at < names.length && queue.length < MAX_RUNS; at++) {
        for (const guess of BLIND_GUESSES)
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

/** Reads and judges named values for a validator that does not show its shape. */
export function readByTrial(validator: Validator, read: ValuesReader): Promise<Reading> {
  return new Trial(validator, read).solve()
}
