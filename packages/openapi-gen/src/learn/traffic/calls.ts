import { dirname } from 'node:path'
import { likenessOfResponse } from '../drift/contents.ts'
import { hasFittingPath } from '../drift/parameters.ts'
import { type Judge, routeNameOf } from '../judge.ts'
import { baseKeyOf, type Candidate, chooseBases } from './bases.ts'
import { readEntries } from './entries.ts'
import { type Exchange, exchangeOf } from './exchange.ts'
import { type Match, Routes, segmentsOf, templateOf } from './routes.ts'

/** An exchange that is known to be a call of an operation. */
export interface Call {
  exchange: Exchange
  /** The operation's method and path, which outlast a change to the description. */
  route: string
  pathParameters: Map<string, string>
  /** Which entry of which file it is. */
  entry: string
}

/** All that has been read. */
export interface Traffic {
  calls: Call[]
  /** For each masked method and path that no operation has, its entries. */
  unmatched: Map<string, string[]>
  /** How many entries were pages, assets, preflights, redirects, or got no answer. */
  ignored: number
  /** How many went to hosts that do not seem to serve the API. */
  elsewhere: number
}

interface Pending {
  entry: string
  host: string
  /** What the summary may say of it. */
  masked: string
  /** Kept only if it may be a call. */
  exchange: Exchange | undefined
  candidates: Candidate[]
}

function isAsset({ response: { type, text }, url }: Exchange, matches: readonly Match[]): boolean {
  // NestJS labels any string as HTML.
  const givesHtml = ({ operation }: Match): boolean => operation.accept?.includes(type) ?? false
  if (type === 'text/html' && /^\s*</.test(text ?? '<')) return !matches.some(givesHtml)
  if (/^font\/|javascript|ecmascript|^text\/css|wasm|manifest|font-/.test(type)) return true
  if (type.includes('json')) return false
  const isNamed = ({ operation }: Match): boolean => !templateOf(operation).at(-1)?.startsWith('{')
  const isMedia = /^(image|audio|video)\//.test(type)
  const hasExtension = /\.[a-z]\w{1,4}$/i.test(url.pathname) && type !== ''
  return hasExtension
    ? !matches.some(isNamed)
    : isMedia && !matches.some(({ literals }) => literals)
}

/** Sorts the entries of HAR files into calls and the rest. */
export class TrafficReader {
  readonly traffic: Traffic = { calls: [], unmatched: new Map(), ignored: 0, elsewhere: 0 }
  readonly #judge: Judge
  readonly #routes: Routes
  readonly #headerNames: Set<string>
  /** The segments that the description itself has, and that are therefore not private. */
  readonly #publicWords: Set<string>

  constructor(judge: Judge) {
    const { operations, servers } = judge.api
    const headers = operations.flatMap(({ parameters }) =>
      parameters.filter(({ location }) => location === 'header'),
    )
    this.#judge = judge
    this.#routes = new Routes(operations.filter(({ isUnread }) => !isUnread))
    this.#headerNames = new Set(headers.map(({ name }) => name.toLowerCase()))
    const prefixes = servers.flatMap(({ url }) => segmentsOf(url.replace(/^[^/]*\/\/[^/]*/, '')))
    this.#publicWords = new Set([...operations.flatMap(templateOf), ...prefixes])
  }

  /** `label` is what stands before an entry's number in the summary. */
  async read(path: string, label: string, onProgress: (bytes: number) => void): Promise<void> {
    const all: Pending[] = []
    for await (const [entry, number] of readEntries(path, onProgress)) {
      const exchange = exchangeOf(entry, this.#headerNames, dirname(path))
      const pending = this.#pendingOf(exchange, `${label} ${number}`)
      if (pending) all.push(pending)
      else this.traffic.ignored++
    }

    const candidates = all.flatMap((pending) => pending.candidates)
    const bases = chooseBases(candidates, this.#judge.api.servers)
    const hosts = new Set(bases.map((key) => key.replace(/\/.*/s, '')))
    const { calls, unmatched } = this.traffic
    for (const pending of all) {
      const call = this.#callOf(pending, bases)
      if (call) calls.push(call)
      else if (hosts.size && !hosts.has(pending.host)) this.traffic.elsewhere++
      else if (unmatched.has(pending.masked)) unmatched.get(pending.masked)?.push(pending.entry)
      else unmatched.set(pending.masked, [pending.entry])
    }
  }

  #pendingOf(exchange: Exchange | undefined, entry: string): Pending | undefined {
    if (!exchange || Math.floor(exchange.status / 100) === 3) return undefined
    const { method, url } = exchange
    const matches = this.#routes.match(exchange)
    if (isAsset(exchange, matches) || (method === 'OPTIONS' && !matches.length)) return undefined

    const { host } = url
    const candidates = new Map<string, Candidate>()
    for (const match of matches) {
      const key = baseKeyOf({ host, match })
      if (candidates.has(key)) continue
      const route = this.#judge.route(routeNameOf(match.operation))
      const likeness = likenessOfResponse(route, exchange, this.#judge)
      candidates.set(key, { host, match, likeness })
    }
    const words = segmentsOf(url.pathname).map((word) => (this.#publicWords.has(word) ? word : '*'))
    return {
      entry,
      host,
      masked: `${/^[A-Z]{3,9}$/.test(method) ? method : '*'} /${words.join('/')}`,
      exchange: matches.length ? exchange : undefined,
      candidates: [...candidates.values()],
    }
  }

  #callOf({ exchange, candidates, entry }: Pending, bases: readonly string[]): Call | undefined {
    const byBase = new Map(candidates.map((candidate) => [baseKeyOf(candidate), candidate]))
    const { match, likeness = 0 } = byBase.get(bases.find((key) => byBase.has(key)) ?? '') ?? {}
    if (!exchange || !match) return undefined
    const route = routeNameOf(match.operation)
    const call = { exchange, route, pathParameters: match.parameters, entry }
    // An undescribed `/pets/count` is no call of `/pets/{id}`, and must not change what a pet is.
    const isOtherRoute = likeness < 0 && (!match.literals || !hasFittingPath(call, this.#judge))
    return isOtherRoute ? undefined : call
  }
}
