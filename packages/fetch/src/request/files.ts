// What counts as a file in a body, wherever it sits.
import { isBlob, isBytes } from './host.ts'
import { isNativeFile, type NativeFile } from './native-file.ts'
import { isPropertyBag, unwrap } from './plain-data.ts'
import { isStructured } from './values.ts'

/** What a multipart body sends as a file. Node's `Buffer` is a view. */
export type FileContent = Blob | ArrayBuffer | ArrayBufferView | NativeFile

/** Whether a value is sent as a file. */
export function isFile(value: unknown): value is FileContent {
  return isBlob(value) || isBytes(value) || isNativeFile(value)
}

/** A list or an object that could hold files, or nothing for any other value. */
export function containerOf(value: unknown): object | undefined {
  const inner = isStructured(value) && !isFile(value) ? unwrap(value) : undefined
  return isStructured(inner) && (Array.isArray(inner) || isPropertyBag(inner)) ? inner : undefined
}

/** Whether a value is a file or holds one. */
export function holdsFile(value: unknown, seen = new Set<unknown>()): boolean {
  if (isFile(value)) return true
  const container = seen.has(value) ? undefined : containerOf(value)
  if (!container) return false
  seen.add(value)
  return Object.values(container).some((member) => holdsFile(member, seen))
}

/** A value with each of its files replaced. What holds no file is not copied. */
export function mapFiles(value: unknown, replace: (file: FileContent) => unknown): unknown {
  if (isFile(value)) return replace(value)
  if (!holdsFile(value)) return value
  const container = containerOf(value) as object
  if (Array.isArray(container)) return container.map((item) => mapFiles(item, replace))
  const entries = Object.entries(container).map(([key, member]) => [key, mapFiles(member, replace)])
  return Object.fromEntries(entries)
}
