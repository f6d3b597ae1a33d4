import { PATH_ITEM_METHODS, STANDARD_METHODS } from '../ir/methods.ts'
import { spendWork } from '../shared/budget.ts'
import { isObject, type JsonObject } from '../shared/json.ts'
import { mapAt } from './containers.ts'
import { WORK_PER_PART } from './context.ts'
import { isHttpToken } from './http-token.ts'
import { warnOfMisspellings } from './misspellings.ts'
import type { Reader } from './reader.ts'

/** One operation of a path item, not yet read. */
export interface ListedOperation {
  method: string
  wireMethod: string
  item: JsonObject
  /** Nothing, if it stands behind a broken reference. */
  raw: JsonObject | undefined
  /** The operation as it stands in the item, which may be a reference. */
  written: JsonObject
}

/** The operations of a path item, each method once. */
export function listOperations(item: JsonObject, reader: Reader): ListedOperation[] {
  spendWork(WORK_PER_PART * (1 + Object.keys(item).length))
  warnOfMisspellings(item, 'pathItem', reader)
  const isFixed = (key: string): boolean => PATH_ITEM_METHODS.includes(key.toUpperCase())
  const listed = [
    ...Object.entries(item).filter(([key]) => isFixed(key)),
    ...Object.entries(mapAt(item, 'additionalOperations', reader)),
  ]
  const byMethod = new Map<string, ListedOperation>()
  for (const [key, written] of listed) {
    spendWork(key.length)
    const method = key.toUpperCase()
    if (!isObject(written) || !isHttpToken(key) || !/^[A-Z]/.test(method) || byMethod.has(method)) {
      reader.warnings.add('malformed-entry', item, isFixed(key) ? key : 'additionalOperations')
      continue
    }
    const wireMethod = STANDARD_METHODS.includes(method) ? method : key
    byMethod.set(method, { method, wireMethod, item, raw: reader.follow(written), written })
  }
  return [...byMethod.values()]
}
