// Traffic often goes to another host or prefix than the description names, and a browser's also goes
// to third parties whose paths may look alike. So the API's base URLs are worked out from all of it.
import type { Operation, Server } from '../../ir/api.ts'
import { addTo, getOrInsert } from '../../ir/graph.ts'
import { isDataKey } from '../privacy.ts'
import type { Entry } from './recording.ts'
import { type Match, sourceOfTemplate } from './routes.ts'

/** 1 if an entry's response looks like that of the operation, -1 if it clearly does not, else 0. */
type SimilarityOf = (entry: Entry, match: Match) => number

/** A candidate base URL, which is a host and a prefix, and the evidence for it. */
interface Base {
  key: string
  host: string
  /** How many segments it adds to the described paths, or drops from them. */
  length: number
  hasDescribedPrefix: boolean
  /** A server of the description has both its host and its prefix. */
  isDescribed: boolean
  entries: Entry[]
  operations: Set<Operation>
  /** The literal segments of those operations: how much of the description it accounts for. */
  score: number
  /** The sum of `SimilarityOf` over its first entries. */
  similarity: number
}

/** How many responses of a base are compared with the description. */
const MAX_SAMPLES = 50

/** What tells bases apart. A prefix may hold an id, such as a tenant's. */
export function baseKeyOf(host: string, { prefix, dropped }: Match): string {
  return [host, ...prefix.map((text) => (isDataKey(text) ? '*' : text)), ` ${dropped}`].join('/')
}

function patternsOf({ url }: Server): { host: RegExp; prefix: RegExp } {
  const patternOf = (template: string) =>
    new RegExp(`^${sourceOfTemplate(template, () => '.*')}$`, 'i')
  const [, host = '', prefix = ''] = /^(?:[^/]*\/\/([^/]*))?\/?(.*?)\/?$/s.exec(url) ?? []
  // A host that is all variable could be anyone's.
  return { host: patternOf(/^\{[^{}]*\}(:.*)?$/.test(host) ? '' : host), prefix: patternOf(prefix) }
}

function listBases(
  entries: readonly Entry[],
  servers: readonly Server[],
  similarityOf: SimilarityOf,
): Base[] {
  const patterns = servers.map(patternsOf)
  const newBase = (key: string, host: string, { prefix, dropped }: Match): Base => {
    const fitting = patterns.filter(
      (server) => !dropped.length && server.prefix.test(prefix.join('/')),
    )
    return {
      key,
      host,
      length: prefix.length + dropped.length,
      hasDescribedPrefix: fitting.length > 0,
      isDescribed: fitting.some((server) => server.host.test(host)),
      entries: [],
      operations: new Set(),
      score: 0,
      similarity: 0,
    }
  }
  const bases = new Map<string, Base>()
  for (const entry of entries) {
    for (const [key, match] of entry.matches) {
      const base = getOrInsert(bases, key, () => newBase(key, entry.host, match))
      base.entries.push(entry)
      if (base.entries.length <= MAX_SAMPLES) base.similarity += similarityOf(entry, match)
      if (!base.operations.has(match.operation)) base.score += match.literals
      base.operations.add(match.operation)
    }
  }
  return [...bases.values()]
}

function byEvidence(a: Base, b: Base): number {
  const isPlausible = ({ score, similarity }: Base): number => Number(score > 0 && similarity >= 0)
  const fitOf = (base: Base): number => Number(base.isDescribed) + Number(base.hasDescribedPrefix)
  return (
    isPlausible(b) - isPlausible(a) ||
    b.score - a.score ||
    Math.sign(b.similarity) - Math.sign(a.similarity) ||
    fitOf(b) - fitOf(a) ||
    a.length - b.length
  )
}

/**
 * The bases at which one host serves the API: the described ones, or else only the best. So where the
 * API is at `/`, a call of `/v2/pets` is not taken for one of `/pets`.
 */
function chooseOnHost(ranked: Base[], isBestHost: boolean): Base[] {
  const [best] = ranked
  if (!best) return []
  // A described base may match by chance: `/v2/pets` fits `/{owner}/{repo}` at `/`. It is dropped if a
  // far better base explains all its entries.
  const isMisreading = ({ entries, score }: Base): boolean =>
    best.score > score * 2 && entries.every(({ matches }) => matches.has(best.key))
  const described = ranked.filter((base) => base.isDescribed && !isMisreading(base))
  if (described.length) return described
  const { similarity, operations, score, hasDescribedPrefix } = best
  const isConvincing = similarity > 0 || (similarity === 0 && operations.size > 1)
  return isConvincing || (isBestHost && (score > 0 || hasDescribedPrefix)) ? [best] : []
}

/** For each host that serves the API, the keys of its bases, the likeliest first. */
export function chooseBases(
  entries: readonly Entry[],
  servers: readonly Server[],
  similarityOf: SimilarityOf,
): Map<string, string[]> {
  const bases = listBases(entries, servers, similarityOf).sort(byEvidence)
  const byHost = new Map<string, Base[]>()
  for (const base of bases) addTo(byHost, base.host, base)
  const hasDescribedBase = bases.some(({ isDescribed, score }) => isDescribed && score > 0)
  const chosen = new Map<string, string[]>()
  for (const [host, ranked] of byHost)
    for (const { key } of chooseOnHost(ranked, !hasDescribedBase && ranked[0] === bases[0]))
      addTo(chosen, host, key)
  return chosen
}
