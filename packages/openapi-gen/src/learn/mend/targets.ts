import { posix } from 'node:path'
import { type Description, isSameSite } from '../../load/description.ts'
import type { Action } from '../../load/overlay/actions.ts'
import { pointerOf } from '../../load/pointer.ts'
import type { DocumentPath } from '../../load/provenance.ts'
import type { SourceFile } from '../../load/source-file.ts'
import { asObject, isObject, type JsonObject, memberOf } from '../../shared/json.ts'
import { quoted, segmentOf } from './edit.ts'

/** The fields with which an action selects a value. */
export type Target = Pick<Action, 'target' | 'x-file'>

/** How one file of a description names another. */
function relativeUrl({ url: from }: SourceFile, { url: to }: SourceFile): string {
  if (!isSameSite(from, to)) return to.href
  return posix.relative(posix.dirname(from.pathname), to.pathname) + to.search
}

/** The segment for an item. A parameter goes by its name, which outlasts a change of their order. */
function itemSegment(list: unknown[], index: string, key: string | undefined): string {
  const { name, in: location } = asObject(list[Number(index)])
  const twins = list.filter(
    (other) => isObject(other) && other.name === name && other.in === location,
  )
  if (
    key !== 'parameters' ||
    typeof name !== 'string' ||
    typeof location !== 'string' ||
    twins.length > 1
  )
    return `[${index}]`
  return `[?@.name == ${quoted(name)} && @.in == ${quoted(location)}]`
}

export function targetOf({ file, keys }: DocumentPath, { root }: Description): Target {
  let target = '$'
  let holder = file.value
  for (const [index, key] of keys.entries()) {
    target += Array.isArray(holder) ? itemSegment(holder, key, keys[index - 1]) : segmentOf(key)
    holder = memberOf(holder, key)
  }
  return file === root ? { target } : { target, 'x-file': relativeUrl(root, file) }
}

/** A `$ref` with which a file can refer to a schema. */
export function referenceTo(
  raw: JsonObject,
  { file, keys }: DocumentPath,
  from: SourceFile,
): string {
  if (file === from && typeof raw.$ref === 'string' && Object.keys(raw).length === 1)
    return raw.$ref
  return (file === from ? '' : relativeUrl(from, file)) + encodeURI(pointerOf(keys))
}
