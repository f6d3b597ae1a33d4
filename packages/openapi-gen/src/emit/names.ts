import type { Api, Model } from '../ir/api.ts'

/** Hands out names, each once. */
export class NamePool {
  readonly #taken: Set<string>
  readonly #lastSuffix = new Map<string, number>()

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken)
  }

  /** The name if it is free, else the name with the first free number. */
  claim(name: string): string {
    let claimed = name
    let suffix = this.#lastSuffix.get(name) ?? 1
    while (this.#taken.has(claimed)) claimed = `${name}${/\d$/.test(name) ? '_' : ''}${++suffix}`
    this.#lastSuffix.set(name, suffix)
    this.#taken.add(claimed)
    return claimed
  }

  /** Names several things. Each name goes to its first claimant before any suffix could take it. */
  claimAll<Item>(items: readonly Item[], nameOf: (item: Item) => string): Map<Item, string> {
    const firsts = new Map(items.toReversed().map((item) => [nameOf(item), item]))
    const isFirst = (item: Item): boolean => firsts.get(nameOf(item)) === item
    const ordered = [...items.filter(isFirst), ...items.filter((item) => !isFirst(item))]
    return new Map(ordered.map((item) => [item, this.claim(nameOf(item))]))
  }
}

/** Orders text the same way in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}

/**
 * Names each model after its title, by id. A contested name goes to a listed model, then to one
 * that is spelled that way, and then by title, so that the description's order changes nothing.
 */
export function claimModelNames(
  models: Api['models'],
  pool: NamePool,
  spell: (title: string) => string,
): Map<string, string> {
  const rankOf = ({ isListed, title }: Model, name: string): number => {
    if (!isListed) return 2
    return name === title ? 0 : 1
  }
  const claims = [...models.values()]
    .filter(({ inputOf }) => inputOf === undefined)
    .map((model) => {
      const name = spell(model.title)
      return { model, name, rank: rankOf(model, name) }
    })
    .sort((a, b) => a.rank - b.rank || compareText(a.model.title, b.model.title))
  const claimed = pool.claimAll(claims, ({ name }) => name)
  const names = new Map([...claimed].map(([{ model }, name]) => [model.id, name]))
  for (const { id, inputOf } of models.values())
    if (inputOf !== undefined) names.set(id, pool.claim(`${names.get(inputOf)}Input`))
  return names
}
