// That a key was read does not show that it is declared: a branch of a union may read it, and
// then fail. So such a key is spoiled, to see whether the validator minds.
import { getOrCreate } from '../../contracts/memoize.ts'
import { runValidator, type Validator } from '../../contracts/validator.ts'
import { awaited } from '../../zod/awaited.ts'
import { bounded } from '../schema/bounded.ts'
import type { Sequence } from './sequence.ts'
import { copyOf, type Property, REMOVED, type Trace, TracedObject } from './trace.ts'

/** The server cannot find out which keys of a value are undeclared, and so lets none of it pass. */
export class UnstrippableError extends TypeError {
  constructor() {
    super(
      'cannot tell which keys the validator strips. Give the route a plain schema or a codec, and reshape objects in the handler',
    )
  }
}

/** No schema of a JSON type takes it, and unlike a symbol it can be cloned. */
const SPOILED = Number.NaN

/** The most parts that all probes of one value may add up to. More would keep the server busy for seconds. */
const MAX_WORK = 1_000_000
/** Enough to find that all of a value's suspects are ignored, whatever its size. */
const MIN_PROBES = 3

function sizeOf(traced: unknown): number {
  if (traced instanceof TracedObject)
    return traced.properties.reduce((size, { value }) => size + sizeOf(value), 1)
  return Array.isArray(traced) ? traced.reduce((size, item) => size + sizeOf(item), 1) : 1
}

/** Properties that are spoiled together. */
interface Group {
  properties: Property[]
  /** Whether a validator is known to treat them alike. If not, each must show its own effect. */
  areAlike: boolean
}

/** Properties in doubt, in groups. */
export class Suspects {
  readonly #groups = new Map<Sequence, Group>()

  add(property: Property, id: Sequence, areAlike = true): void {
    getOrCreate(this.#groups, id, () => ({ properties: [], areAlike })).properties.push(property)
  }

  get groups(): Group[] {
    return [...this.#groups.values()]
  }
}

/** What a validator makes of a value, or how many faults it finds in it. */
export type Verdict =
  { isAccepted: true; output: unknown } | { isAccepted: false; faults: number; hasTripped: boolean }

/** Runs a validator, and takes whatever it throws for a refusal. */
function verdictOf(validator: Validator, value: unknown): Promise<Verdict> {
  return runValidator(validator, value).then(
    (output) => ({ isAccepted: true, output }),
    (failure) => ({
      isAccepted: false,
      faults: failure?.issues?.length || 1,
      hasTripped: failure instanceof TypeError,
    }),
  )
}

/** Runs a validator on changed copies of one value, for as long as that stays cheap. */
export class Prober {
  readonly #validator: Validator
  readonly #root: unknown
  #maxProbes: number | undefined
  #probesMade = 0

  constructor(validator: Validator, { root }: Trace) {
    this.#validator = validator
    this.#root = root
  }

  /** Unless it `countsFaults`, the validator may stop before it has found them all. */
  spoil(properties: ReadonlySet<Property>, countsFaults = false): Promise<Verdict> {
    return this.#probe(properties, SPOILED, countsFaults)
  }

  remove(properties: ReadonlySet<Property>): Promise<Verdict> {
    return this.#probe(properties, REMOVED, false)
  }

  /** Throws if there is no time for this many more probes. */
  assertRoomFor(count: number): void {
    this.#maxProbes ??= Math.max(MIN_PROBES, MAX_WORK / sizeOf(this.#root))
    if (this.#maxProbes < this.#probesMade + count) throw new UnstrippableError()
  }

  #probe(
    properties: ReadonlySet<Property>,
    replacement: unknown,
    countsFaults: boolean,
  ): Promise<Verdict> {
    this.assertRoomFor(1)
    this.#probesMade++
    const value = copyOf(this.#root, properties, replacement)
    return verdictOf(
      countsFaults ? awaited(this.#validator) : bounded(this.#validator, value),
      value,
    )
  }
}

/**
 * The suspects that a validator ignores. `effectsOf` spoils some, and counts the effects that show.
 * That is 0 if they are ignored, and `undefined` if something changed that cannot be counted.
 * Any other number need be right only if it `mustCount`.
 */
export async function findIgnored(
  { groups }: Suspects,
  prober: Prober,
  effectsOf: (
    properties: ReadonlySet<Property>,
    mustCount?: boolean,
  ) => Promise<number | undefined>,
): Promise<Property[]> {
  if (groups.length > 1) {
    const all = groups.flatMap(({ properties }) => properties)
    if ((await effectsOf(new Set(all))) === 0) return all
    prober.assertRoomFor(groups.length)
  }

  const ignored: Property[][] = []
  for (const { properties, areAlike } of groups) {
    const mustCount = !areAlike && properties.length > 1
    const effects = await effectsOf(new Set(properties), mustCount)
    if (effects === 0) ignored.push(properties)
    else if (mustCount && (effects ?? 1) % properties.length !== 0) {
      for (const property of properties)
        if ((await effectsOf(new Set([property]))) === 0) ignored.push([property])
    }
  }
  return ignored.flat()
}
