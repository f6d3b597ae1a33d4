import { addTo, getOrInsert } from '../ir/graph.ts'
import type { Place } from '../shared/problems.ts'
import { SCHEMA_WARNINGS } from './schema/warning-kinds.ts'

/** Each kind of flaw that leaves the meaning clear, and what is done about it. */
export const WARNINGS = {
  ...SCHEMA_WARNINGS,
  'malformed-entry':
    'This is not a valid path, operation, parameter, response, media type, server or security requirement. It is left out.',
  'wrong-container':
    'This is not in the list, map or `content` that OpenAPI has for it. It is read as if it were.',
  'misspelt-key': 'This key is close to one that OpenAPI has, but is not read.',
  'nested-pointer':
    'This reference has a second `#`, as .NET 9 writes it. It is read from the enclosing schema.',
  'undeclared-path-parameter':
    'The path has a parameter that is not declared. It is taken as a string.',
  'misspelt-location': 'This `in` is not spelled as OpenAPI has it. The nearest one is used.',
  'unused-path-parameter': 'A path parameter is not in the path. It is left out.',
  'unsupported-style':
    'This style does not apply where the parameter is. The default style is used.',
  'body-on-get': 'fetch cannot send a body with GET or HEAD. The body is left out.',
  'duplicate-operation-id': 'Another operation has this id. The name gets a suffix.',
  'unsupported-scheme':
    'This security scheme cannot be read or sent. Add its credentials with middleware.',
  'undefined-scheme':
    'This security requirement names a scheme that is not defined. It is never met.',
  'schemeless-server': 'The server URL has no scheme. https is used.',
} as const

export type WarningKind = keyof typeof WARNINGS

/**
 * Text in parentheses after a place. A function is called once all is read, when every model has
 * its title.
 */
export type Detail = string | (() => string | undefined)

/** One place where a description has a flaw. */
export interface Occurrence extends Place {
  detail?: Detail | undefined
}

/** Gathers a description's flaws, each place once. */
export class Warnings {
  readonly byKind = new Map<WarningKind, Occurrence[]>()
  readonly #seen = new Map<object, Set<string>>()
  readonly #origins = new WeakMap<object, Place>()

  add(kind: WarningKind, holder: object, key?: string, detail?: Detail): void {
    const origin = this.#origins.get(holder)
    const place = origin ? { holder: origin.holder, key: origin.key ?? key } : { holder, key }
    const seen = getOrInsert(this.#seen, place.holder, () => new Set())
    const id = `${kind} ${place.key}`
    if (seen.has(id)) return
    seen.add(id)
    addTo(this.byKind, kind, { ...place, detail })
  }

  /** The object of the description that an object is, or was built from. */
  originOf(holder: object): object {
    return this.#origins.get(holder)?.holder ?? holder
  }

  /** Records which place an object was built from, so that a warning about it names that place. */
  derive<Built extends object>(built: Built, holder: object, key?: string): Built {
    this.#origins.set(built, this.#origins.get(holder) ?? { holder, key })
    return built
  }
}
