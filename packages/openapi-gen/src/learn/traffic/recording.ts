import type { Exchange } from './exchange.ts'
import type { Match } from './routes.ts'

/** An entry that may be a call of the API. */
export interface Entry {
  /** Its number, and its file if there are several. */
  name: string
  host: string
  /** Its method and path, as far as the summary may show them. */
  masked: string
  /** Kept only if it has a match. */
  exchange: Exchange | undefined
  /** For the key of each base that it may have gone to, the best match there. */
  matches: Map<string, Match>
}

/** What is kept of a HAR file. */
export interface Recording {
  entries: Entry[]
  /** How many others were pages, assets, preflights, redirects, or got no answer. */
  ignored: number
}

/** An exchange that is known to be a call of an operation. */
export interface Call {
  exchange: Exchange
  /** The operation's method and path, which outlast a change to the description. */
  route: string
  pathParameters: Map<string, string>
  /** Which entry of which file it is. */
  entry: string
}
