/** A position in a description's text. */
export interface SourceLocation {
  /** A path from the working directory, or a URL without its credentials and query. */
  file: string
  line: number
  column: number
}

/** A failure that the user can mend. Its message names the cause and, if there is one, the place. */
export class GenerateError extends Error {
  override name = 'GenerateError'
  readonly location: SourceLocation | undefined

  constructor(message: string, location?: SourceLocation) {
    super(message)
    this.location = location
  }
}

/** A run has used up something that all its parts share, so no part can go on. */
export class LimitError extends GenerateError {}

/** All the places where a description has one kind of flaw that leaves its meaning clear. */
export interface Warning {
  /** A stable name for the kind, such as `unsupported-pattern`. */
  kind: string
  /** What is wrong, and what was done about it. */
  message: string
  /** Each place as a file and a JSON pointer, and perhaps a detail in parentheses. */
  places: string[]
}

/**
 * A place in a parsed description: an object, and perhaps one of its keys. Tracking paths would
 * slow every run, so the few that are needed are found afterwards, by the object's identity.
 */
export interface Place {
  holder: object
  key?: string | undefined
}

/** A fatal flaw in a description. `locate` finds its line, and makes a `GenerateError` of it. */
export class DescriptionError extends Error {
  readonly place: Place

  constructor(message: string, holder: object, key?: string) {
    super(message)
    this.place = { holder, key }
  }
}

/** The message of anything thrown. Its cause goes first, since `fetch` only says "fetch failed". */
export function messageOf(error: unknown): string {
  const { cause, message } = Object(error)
  return String(cause?.message || cause?.code || message || error)
}

/** How the kind of each warning from `--lint` starts. */
export const LINT_PREFIX = 'lint/'

/** Warnings as text: each kind once, with its first `limit` places. Those of `--lint` show them all. */
export function formatWarnings(warnings: readonly Warning[], limit = 3): string {
  const blocks = warnings.map(({ kind, message, places }) => {
    const shown = kind.startsWith(LINT_PREFIX) ? places : places.slice(0, limit)
    const more = places.length > shown.length ? [`and ${places.length - shown.length} more`] : []
    return [`${kind}: ${message}`, ...shown, ...more].join('\n  ')
  })
  return blocks.join('\n')
}
