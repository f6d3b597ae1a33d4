import type { Place } from '../problems.ts'

/** Each kind of flaw that leaves the meaning clear, and what is done about it. */
export const WARNINGS = {
  'unsupported-keyword': 'This keyword is not enforced.',
  'unsupported-pattern':
    'JavaScript cannot compile this pattern, or reads it differently. It is left out.',
  'slashed-pattern':
    'The pattern is wrapped in slashes, which could never match. They are dropped.',
  'malformed-keyword': 'This keyword has a value of the wrong kind. It is left out.',
  'misplaced-keyword': 'This keyword does not apply to the type of its schema. It is left out.',
  'misplaced-required': 'A property says `required: true` itself. It is read as required.',
  'unknown-type':
    'This is not a JSON Schema type. The nearest one is used, or else any value passes.',
  'empty-enum': 'An empty enum or union would refuse every value. It is left out.',
  'mistyped-enum':
    'Enum values do not fit the type. They are converted where they can be, else the values win.',
  'mistyped-default': 'The default does not fit the type. It is only documented.',
  'conflicting-schemas':
    'Schemas that must all hold contradict each other. The more specific one is used.',
  'circular-composition': 'A schema is composed of itself. The circular part is left out.',
  'broken-mapping': 'A discriminator mapping leads to no schema. The entry is left out.',
  'malformed-entry':
    'This is not a valid path, operation, parameter, response or media type. It is left out.',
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

/** Gathers a description's flaws, each place once. */
export class Warnings {
  readonly byKind = new Map<WarningKind, Place[]>()
  readonly #seen = new Map<object, Set<string>>()
  readonly #origins = new WeakMap<object, Place>()

  add(kind: WarningKind, holder: object, key?: string): void {
    const origin = this.#origins.get(holder)
    const place = origin ? { holder: origin.holder, key: origin.key ?? key } : { holder, key }
    const seen = this.#seen.get(place.holder) ?? new Set()
    if (seen.has(`${kind} ${place.key}`)) return
    this.#seen.set(place.holder, seen.add(`${kind} ${place.key}`))
    if (!this.byKind.has(kind)) this.byKind.set(kind, [])
    this.byKind.get(kind)?.push(place)
  }

  /** Makes an object that we built answer for the place that it was built from. */
  derive<Built extends object>(built: Built, holder: object, key?: string): Built {
    this.#origins.set(built, this.#origins.get(holder) ?? { holder, key })
    return built
  }
}
