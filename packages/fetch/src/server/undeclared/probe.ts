// That a key was read does not show that it is declared: a branch of a union may read it, and
// then fail. So such a key is spoiled, to see whether the validator minds.
import { getOrCreate } from '../../contracts/memoize.ts'
import { runValidator, type Validator } from '../../contracts/validator.ts'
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
  const members =
    traced instanceof TracedObject
      ? [...traced.properties.values()].map(({ value }) => value)
      : traced
  return Array.isArray(members) ? members.reduce((size, member) => size + sizeOf(member), 1) : 1
}

/** Properties that are spoiled together. */
interface Group {
  properties: Set<Property>
  /** Whether a validator is known to treat them alike. If not, each must show its own effect. */
  areAlike: boolean
}

/** Properties in doubt, in groups. */
export class Suspects {
  readonly #groups = new Map<string, Group>()
  readonly #ids = new Map<string, number>()

  /**
   * A number for an object at a place. Two objects share it if a validator looked up the same names
   * in both, and so took both by the same branches, as it does with most rows of a list.
   */
  kindOf({ lookups }: TracedObject, place: string): number {
    return getOrCreate(this.#ids, `${place} ${JSON.stringify(lookups)}`, () => this.#ids.size)
  }

  add(property: Property, id: string, areAlike = true): void {
    getOrCreate(this.#groups, id, () => ({
      properties: new Set<Property>(),
      areAlike,
    })).properties.add(property)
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
  #probesLeft: number | undefined

  constructor(validator: Validator, { root }: Trace) {
    this.#validator = validator
    this.#root = root
  }

  spoil(properties: ReadonlySet<Property>): Promise<Verdict> {
    return this.#probe(properties, SPOILED)
  }

  remove(properties: ReadonlySet<Property>): Promise<Verdict> {
    return this.#probe(properties, REMOVED)
  }

  #probe(properties: ReadonlySet<Property>, replacement: unknown): Promise<Verdict> {
    this.#probesLeft ??= Math.max(MIN_PROBES, MAX_WORK / sizeOf(this.#root))
    if (--this.#probesLeft < 0) throw new UnstrippableError()
    return verdictOf(this.#validator, copyOf(this.#root, properties, replacement))
  }
}

/**
 * The suspects that a validator ignores. `effectsOf` spoils some, and counts the effects that show.
 * That is 0 if they are ignored, and `undefined` if something changed that cannot be counted.
 */
export async function findIgnored(
  { groups }: Suspects,
  effectsOf: (properties: ReadonlySet<Property>) => Promise<number | undefined>,
): Promise<Property[]> {
  const all = groups.flatMap(({ properties }) => [...properties])
  if (groups.length > 1 && (await effectsOf(new Set(all))) === 0) return all

  const ignored: Property[][] = []
  for (const { properties, areAlike } of groups) {
    const effects = await effectsOf(properties)
    if (effects === 0) ignored.push([...properties])
    else if (!areAlike && properties.size > 1 && (effects ?? 1) % properties.size !== 0) {
      for (const property of properties)
        if ((await effectsOf(new Set([property]))) === 0) ignored.push([property])
    }
  }
  return ignored.flat()
}
