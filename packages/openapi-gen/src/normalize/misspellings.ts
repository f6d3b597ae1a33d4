import { PATH_ITEM_METHODS } from '../ir/methods.ts'
import { spendWork } from '../shared/budget.ts'
import { asObject, isObject, type JsonObject } from '../shared/json.ts'
import { DescriptionError } from '../shared/problems.ts'
import { nearMiss } from '../shared/suggest.ts'
import type { Reader } from './reader.ts'

const METHOD_KEYS = PATH_ITEM_METHODS.map((method) => method.toLowerCase())

/** The keys of each kind of object whose loss would change the output. */
const KEYS = {
  root: [
    'paths',
    'components',
    'definitions',
    'webhooks',
    'servers',
    'host',
    'basePath',
    'security',
    'securityDefinitions',
  ],
  components: ['schemas', 'securitySchemes'],
  pathItem: [...METHOD_KEYS, 'parameters', 'servers', 'additionalOperations'],
  operation: ['operationId', 'parameters', 'requestBody', 'responses', 'security', 'servers'],
}

/** Valid keys that `KEYS` does not list, and that are not to be taken for misspellings. */
const USUAL_KEY = /^(x-|(summary|description|tags|externalDocs|deprecated|consumes|produces)$)/

/** The known key that another is a misspelling of, if any. */
function nearestKey(key: string, known: readonly string[]): string | undefined {
  return USUAL_KEY.test(key) ? undefined : nearMiss(key.trim(), known, key.length > 4 ? 2 : 1)
}

/** Each key that is close to a known key which the object lacks, with the key that was meant. */
function misspellingsIn(holder: JsonObject, kind: keyof typeof KEYS): [string, string][] {
  const known = KEYS[kind]
  return Object.keys(holder).flatMap((key): [string, string][] => {
    spendWork(key.length)
    const isMethod = kind === 'pathItem' && METHOD_KEYS.includes(key.toLowerCase())
    if (isMethod || known.includes(key)) return []
    const meant = nearestKey(key, known)
    return meant === undefined || hasEntries(holder[meant]) ? [] : [[key, meant]]
  })
}

const hasEntries = (value: unknown): boolean => Object.keys(value ?? {}).length > 0

/** The values under the keys that are close to `meant`, but are not it. */
export function misspeltValuesOf(holder: JsonObject, meant: string): unknown[] {
  const keys = Object.keys(holder)
  spendWork(keys.length)
  return keys.filter((key) => key !== meant && nearestKey(key, [meant])).map((key) => holder[key])
}

export function warnOfMisspellings(
  holder: JsonObject,
  kind: keyof typeof KEYS,
  { warnings }: Reader,
): void {
  for (const [key, meant] of misspellingsIn(holder, kind))
    warnings.add('misspelt-key', holder, key, `did you mean "${meant}"?`)
}

const isPathItem = ([key, value]: [string, unknown]): boolean =>
  key.startsWith('/') && isObject(value)

const holdsPaths = (value: unknown): boolean => Object.entries(asObject(value)).some(isPathItem)

function misspeltKeyError(holder: JsonObject, key: string, meant: string): DescriptionError {
  const reason = `"${key}" is not a key that OpenAPI has here, so nothing in it would be generated. Did you mean "${meant}"?`
  return new DescriptionError(reason, holder, key)
}

/** An error for operations that are written, but under a wrong key or at a wrong level. */
function findLostPaths({ root }: Reader, paths: JsonObject): DescriptionError | undefined {
  const [key] = misspellingsIn(root, 'root').find(([, meant]) => meant === 'paths') ?? []
  if (key !== undefined) return misspeltKeyError(root, key, 'paths')
  if (root.paths && typeof root.paths !== 'object')
    return new DescriptionError('"paths" must be a map from each path to its item', root, 'paths')

  for (const [name, value] of Object.entries(root)) {
    if (name === 'paths' || name === 'webhooks' || name.startsWith('x-')) continue
    if (isPathItem([name, value]))
      return new DescriptionError(`"${name}" must stand under "paths"`, root, name)
    if (holdsPaths(value)) return misspeltKeyError(root, name, 'paths')
    if (holdsPaths(asObject(value).paths))
      return new DescriptionError(
        `"paths" must not stand under "${name}"`,
        asObject(value),
        'paths',
      )
  }
  for (const item of Object.values(paths).filter(isObject)) {
    const found = misspellingsIn(item, 'pathItem').find(([, meant]) => METHOD_KEYS.includes(meant))
    if (found) return misspeltKeyError(item, ...found)
  }
  return undefined
}

/** An error for schemas that are written, but under a misspelt key. */
function findLostModels({ root }: Reader): DescriptionError | undefined {
  const components = asObject(root.components)
  const isForModels = ([, meant]: [string, string]) =>
    /^(components|definitions|schemas)$/.test(meant)
  const outer = misspellingsIn(root, 'root').find(isForModels)
  const inner = misspellingsIn(components, 'components').find(isForModels)
  return outer ? misspeltKeyError(root, ...outer) : inner && misspeltKeyError(components, ...inner)
}

/**
 * A description without operations is valid. But if a typo is why it has none, it is refused, since
 * an empty client would replace a working one.
 */
export function assertNothingLost(reader: Reader, paths: JsonObject): void {
  const hasModels = hasEntries(reader.components('schemas'))
  const loss = findLostPaths(reader, paths) ?? (hasModels ? undefined : findLostModels(reader))
  if (loss) throw loss
}
