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

function sizeOf(traced: unknown): number {
  const members =
    traced instanceof TracedObject
      ? [...traced.properties.values()].map(({ value }) => value)
      : traced
  return Array.isArray(members) ? members.reduce((size, member) => size + sizeOf(member), 1) : 1
}

/** Properties in doubt, in groups that share one verdict. */
export class Suspects {
  readonly #groups = new Map<unknown, Set<Property>>()
  readonly #ids = new Map<string, number>()

  /**
   * A number for an object at a place. Two objects share it if a validator looked up the same names
   * in both, and so took both by the same branches, as it does with most rows of a list.
   */
  kindOf({ lookups }: TracedObject, place: string): number {
    return getOrCreate(this.#ids, `${place} ${JSON.stringify(lookups)}`, () => this.#ids.size)
  }

  /** Adds a property. Without a `group`, it is judged by itself. */
  add(property: Property, group: string | Property = property): void {
    getOrCreate(this.#groups, group, () => new Set<Property>()).add(property)
  }

  get groups(): Set<Property>[] {
    return [...this.#groups.values()]
  }
}

/** What a validator makes of a value, or nothing if it refuses it. */
export type Verdict = { output: unknown } | undefined

/** Runs a validator, and takes whatever it throws for a refusal. */
export function verdictOf(validator: Validator, value: unknown): Promise<Verdict> {
  return runValidator(validator, value).then(
    (output) => ({ output }),
    () => undefined,
  )
}

/** The suspects that can be spoiled, and removed, with a validator's verdict still as `isUnchanged` wants it. */
export async function findIgnored(
  validator: Validator,
  { root }: Trace,
  { groups }: Suspects,
  isUnchanged: (verdict: Verdict) => boolean,
): Promise<Property[]> {
  const isIgnored = async (properties: ReadonlySet<Property>): Promise<boolean> =>
    isUnchanged(await verdictOf(validator, copyOf(root, properties, SPOILED))) &&
    isUnchanged(await verdictOf(validator, copyOf(root, properties, REMOVED)))

  const all = groups.flatMap((group) => [...group])
  if (all.length === 0 || (groups.length > 1 && (await isIgnored(new Set(all))))) return all
  if (groups.length > 1 && groups.length * sizeOf(root) > MAX_WORK) throw new UnstrippableError()
  const ignored: Property[][] = []
  for (const group of groups) if (await isIgnored(group)) ignored.push([...group])
  return ignored.flat()
}
