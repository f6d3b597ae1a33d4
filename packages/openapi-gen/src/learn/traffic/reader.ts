import { dirname } from 'node:path'
import type { Api } from '../../ir/api.ts'
import { baseKeyOf } from './bases.ts'
import { readEntries } from './entries.ts'
import { type Exchange, exchangeOf } from './exchange.ts'
import type { Entry, Recording } from './recording.ts'
import { type Match, Routes, segmentsOf, templateOf } from './routes.ts'

/** Whether an entry is a page, a script, a font or a picture of the app, and no call of its API. */
function isAsset({ response: { type, text }, url }: Exchange, matches: readonly Match[]): boolean {
  // NestJS labels any string as HTML, so a page must also start with a tag.
  const givesHtml = ({ operation }: Match): boolean => operation.accept?.includes(type) ?? false
  if (type === 'text/html' && /^\s*</.test(text ?? '<')) return !matches.some(givesHtml)
  if (/^font\/|javascript|ecmascript|^text\/css|wasm|manifest|font-/.test(type)) return true
  if (type.includes('json')) return false
  const endsInLiteral = ({ operation }: Match): boolean =>
    !templateOf(operation).at(-1)?.startsWith('{')
  const isMedia = /^(image|audio|video)\//.test(type)
  const hasExtension = /\.[a-z]\w{1,4}$/i.test(url.pathname) && type !== ''
  return hasExtension
    ? !matches.some(endsInLiteral)
    : isMedia && !matches.some(({ literals }) => literals)
}

/** Reads HAR files, and keeps only what may concern an API. */
export class TrafficReader {
  readonly #routes: Routes
  readonly #headerNames: Set<string>
  /** The segments that the description itself has, and that are therefore not private. */
  readonly #publicWords: Set<string>

  constructor({ operations, servers }: Api) {
    const headers = operations.flatMap(({ parameters }) =>
      parameters.filter(({ location }) => location === 'header'),
    )
    this.#routes = new Routes(operations.filter(({ isUnread }) => !isUnread))
    this.#headerNames = new Set(headers.map(({ name }) => name.toLowerCase()))
    const prefixes = servers.flatMap(({ url }) => segmentsOf(url.replace(/^[^/]*\/\/[^/]*/, '')))
    this.#publicWords = new Set([...operations.flatMap(templateOf), ...prefixes])
  }

  /** `label` is what stands before an entry's number in the summary. */
  async read(path: string, label: string, onProgress: (bytes: number) => void): Promise<Recording> {
    const recording: Recording = { entries: [], ignored: 0 }
    for await (const [raw, number] of readEntries(path, onProgress)) {
      const exchange = exchangeOf(raw, this.#headerNames, dirname(path))
      const entry = exchange && this.#entryOf(exchange, `${label} ${number}`)
      if (entry) recording.entries.push(entry)
      else recording.ignored++
    }
    return recording
  }

  #entryOf(exchange: Exchange, name: string): Entry | undefined {
    const { method, url, status } = exchange
    if (status >= 300 && status < 400) return undefined
    const all = this.#routes.match(exchange)
    if (isAsset(exchange, all) || (method === 'OPTIONS' && all.length === 0)) return undefined
    const words = segmentsOf(url.pathname).map((word) => (this.#publicWords.has(word) ? word : '*'))
    return {
      name,
      host: url.host,
      masked: `${/^[A-Z]{3,9}$/.test(method) ? method : '*'} /${words.join('/')}`,
      exchange: all.length ? exchange : undefined,
      // Reversed, so that the best match of a base is the one that stays.
      matches: new Map(all.toReversed().map((match) => [baseKeyOf(url.host, match), match])),
    }
  }
}
