// https://spec.openapis.org/overlay/v1.1.0.html#action-object
import { asText, isObject, type JsonObject } from '../../shared/json.ts'
import { DescriptionError } from '../../shared/problems.ts'
import { suggestion } from '../../shared/suggest.ts'
import { errorAtOffset } from '../frame.ts'
import type { SourceFile } from '../source-file.ts'

/** One change to a description, as an overlay writes it. */
export interface Action {
  /** A JSONPath query. */
  target: string
  description?: string
  /** The file of the description that `$` stands for, from the input's place. */
  'x-file'?: string
  /** A JSONPath query. If it selects anything, the description has been mended, and this is skipped. */
  'x-unless'?: string
  update?: unknown
  /** A JSONPath query for one value, which is then used like `update`. */
  copy?: string
  remove?: boolean
}

/** An overlay whose structure has been checked. */
export interface Overlay {
  file: SourceFile
  actions: Action[]
  extends: string | undefined
  /** Since 1.1, merging values of different kinds is an error. 1.0 does not say, and tools replace. */
  refusesMixedKinds: boolean
}

const FIELD_TYPES: Record<string, 'string' | 'boolean' | undefined> = {
  target: 'string',
  description: undefined,
  'x-file': 'string',
  'x-unless': 'string',
  update: undefined,
  copy: 'string',
  remove: 'boolean',
}

function assertField(action: JsonObject, key: string): void {
  if (!Object.hasOwn(FIELD_TYPES, key)) {
    if (key.startsWith('x-')) return
    const hint = suggestion(key, Object.keys(FIELD_TYPES))
    throw new DescriptionError(`an action has no field "${key}".${hint}`, action, key)
  }
  const type = FIELD_TYPES[key]
  if (!type || typeof action[key] === type) return
  const expected = type === 'string' ? 'text' : 'true or false'
  throw new DescriptionError(`"${key}" must be ${expected}`, action, key)
}

function checkedAction(action: unknown, index: number, actions: unknown[]): Action {
  if (isObject(action)) for (const key of Object.keys(action)) assertField(action, key)
  if (!isObject(action) || action.target === undefined)
    throw new DescriptionError('an action must be an object with a "target"', actions, `${index}`)
  if (action.update !== undefined && action.copy !== undefined && !action.remove)
    throw new DescriptionError('an action may have "update" or "copy", not both', action, 'copy')
  return action as unknown as Action
}

/** Reads a parsed file as an overlay. */
export function readOverlay(file: SourceFile): Overlay {
  const { value } = file
  if (!isObject(value) || value.overlay === undefined)
    throw errorAtOffset(file, 0, 'this is not an OpenAPI Overlay: it has no "overlay" field')
  const version = asText(value.overlay)?.trim() ?? ''
  if (!/^1(\.[01](\.\d+)?)?$/.test(version)) {
    const reason = `Overlay version ${version} is not supported, only 1.0 and 1.1`
    throw new DescriptionError(reason, value, 'overlay')
  }
  // An empty list is `null` in YAML, once its last action has been deleted.
  const actions = value.actions === null ? [] : value.actions
  if (!Array.isArray(actions))
    throw new DescriptionError('an overlay must have a list of "actions"', value, 'actions')
  return {
    file,
    actions: actions.map(checkedAction),
    extends: asText(value.extends),
    refusesMixedKinds: version.startsWith('1.1'),
  }
}
