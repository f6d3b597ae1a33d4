// Traffic often goes to another host or prefix than the description names, and a browser's also goes
// to third parties whose paths may look alike. So the API's base URLs are worked out from all of it.
import type { Operation, Server } from '../../ir/api.ts'
import { isDataKey } from '../privacy.ts'
import { type Match, sourceOfTemplate } from './routes.ts'

/** A request that may be a call, as one base would have it. */
export interface Candidate {
  host: string
  match: Match
  /** 1 if its response looks like the operation's, -1 if it clearly does not, else 0. */
  likeness: number
}

/** A host with a prefix, and what speaks for it. */
interface Base {
  key: string
  host: string
  isDescribed: boolean
  hasDescribedPrefix: boolean
  /** The segments in which it differs from a bare host. */
  length: number
  operations: Map<Operation, number>
  likeness: number
}

/** What tells bases apart. A prefix may hold an id, such as a tenant's. */
export function baseKeyOf({
  host,
  match: { prefix, dropped },
}: Omit<Candidate, 'likeness'>): string {
  return [host, ...prefix.map((text) => (isDataKey(text) ? '*' : text)), ` ${dropped}`].join('/')
}

/** Makes a test for whether a server has this host, and whether one has this prefix. */
function serverTest(servers: readonly Server[]): (candidate: Candidate) => [boolean, boolean] {
  const patternOf = (template: string) =>
    new RegExp(`^${sourceOfTemplate(template, () => '.*')}$`, 'i')
  const patterns = (servers.length ? servers : [{ url: '/' }]).map(({ url }) => {
    const [, host = '', path = ''] = /^(?:[^/]*\/\/([^/]*))?\/?(.*?)\/?$/s.exec(url) ?? []
    // A host that is all variable could be anyone's.
    return { host: patternOf(/^\{[^{}]*\}(:.*)?$/.test(host) ? '' : host), path: patternOf(path) }
  })
  return ({ host, match: { prefix, dropped } }) => {
    const fitting = dropped.length ? [] : patterns.filter(({ path }) => path.test(prefix.join('/')))
    return [fitting.some((server) => server.host.test(host)), fitting.length > 0]
  }
}

/** How much of the description a base accounts for. */
const scoreOf = ({ operations }: Base): number =>
  [...operations.values()].reduce((sum, literals) => sum + literals, 0)

function byEvidence(a: Base, b: Base): number {
  const ranksOf = (base: Base): number[] => [
    Number(base.isDescribed && scoreOf(base) > 0),
    Number(scoreOf(base) > 0 && base.likeness >= 0),
    scoreOf(base),
    Math.sign(base.likeness),
    Number(base.isDescribed) + Number(base.hasDescribedPrefix),
    -base.length,
  ]
  const [first, second] = [ranksOf(a), ranksOf(b)]
  return second.map((rank, index) => rank - (first[index] as number)).find(Boolean) ?? 0
}

/** The keys of the bases at which the API is, the likeliest first. */
export function chooseBases(
  candidates: readonly Candidate[],
  servers: readonly Server[],
): string[] {
  const testServers = serverTest(servers)
  const bases = new Map<string, Base>()
  for (const candidate of candidates) {
    const { host, match } = candidate
    const key = baseKeyOf(candidate)
    if (!bases.has(key)) {
      const [isDescribed, hasDescribedPrefix] = testServers(candidate)
      const length = match.prefix.length + match.dropped.length
      const evidence = { operations: new Map(), likeness: 0 }
      bases.set(key, { key, host, isDescribed, hasDescribedPrefix, length, ...evidence })
    }
    const base = bases.get(key) as Base
    base.operations.set(match.operation, match.literals)
    base.likeness += candidate.likeness
  }

  const hosts = new Set<string>()
  const isChosen = (base: Base, index: number): boolean => {
    // Beside the API's base, `/v2/pets` or `/admin/pets` is another route than `/pets`.
    if (hosts.has(base.host)) return base.isDescribed && scoreOf(base) > 0
    const hasEvidence = base.likeness > 0 || (base.likeness === 0 && base.operations.size > 1)
    const isBest = index === 0 && (scoreOf(base) > 0 || base.hasDescribedPrefix)
    return (base.isDescribed || hasEvidence || isBest) && Boolean(hosts.add(base.host))
  }
  return [...bases.values()]
    .sort(byEvidence)
    .filter(isChosen)
    .map(({ key }) => key)
}
