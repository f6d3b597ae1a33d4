import type { Api, Model } from '../ir/api.ts'
import { addTo } from '../ir/graph.ts'
import { compareText } from '../shared/text.ts'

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
    const claims = items.map((item) => ({ item, name: nameOf(item) }))
    const firsts = new Set(
      new Map(claims.toReversed().map((claim) => [claim.name, claim])).values(),
    )
    const ordered = claims.toSorted((a, b) => Number(firsts.has(b)) - Number(firsts.has(a)))
    return new Map(ordered.map(({ item, name }) => [item, this.claim(name)]))
  }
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
    .filter(({ inputOf, partOf }) => (inputOf ?? partOf) === undefined)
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

/** How a language spells the name of a type. */
export interface TypeSpelling {
  ofTitle(title: string): string
  ofPart(owner: string, title: string): string
}

/** A part's keys and their kinds, or its values, which order two that stand in like places. */
function outlineOf({ schema }: Model): string {
  if (schema.kind === 'enum') return schema.values.map(String).sort().join()
  const properties = schema.kind === 'object' ? schema.properties : []
  return properties
    .map(({ name, schema }) => `${name} ${schema.kind}`)
    .sort()
    .join()
}

/** Names each model, and then each part after what holds it, so that no part takes a model's name. */
export function claimTypeNames(
  models: Api['models'],
  pool: NamePool,
  spelling: TypeSpelling,
): Map<string, string> {
  const names = claimModelNames(models, pool, spelling.ofTitle)
  const partsByOwner = new Map<string, Model[]>()
  for (const model of models.values()) if (model.partOf) addTo(partsByOwner, model.partOf, model)

  for (let owners = new Map(names); owners.size > 0; ) {
    const claims = [...owners]
      .flatMap(([id, owner]) => (partsByOwner.get(id) ?? []).map((part) => ({ ...part, owner })))
      .sort(
        (a, b) =>
          compareText(a.owner, b.owner) ||
          compareText(a.title, b.title) ||
          compareText(outlineOf(a), outlineOf(b)),
      )
    const claimed = pool.claimAll(claims, ({ owner, title }) => spelling.ofPart(owner, title))
    owners = new Map([...claimed].map(([{ id }, name]) => [id, name]))
    for (const [id, name] of owners) names.set(id, name)
  }
  return names
}
