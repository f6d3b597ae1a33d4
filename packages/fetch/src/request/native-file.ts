// React Native has no File for what is on the device. Its `fetch` reads a `{ uri, name, type }`.
import { isRecord } from './values.ts'

/** A file on the device, as React Native names it. */
export interface NativeFile {
  uri: string
  name: string
  type: string
}

/** Whether the host is React Native, and the value one of its files. */
export function isNativeFile(value: unknown): value is NativeFile {
  const isReactNative = 'getParts' in (globalThis.FormData?.prototype ?? {})
  return (
    isReactNative &&
    isRecord(value) &&
    [value.uri, value.name, value.type].every((field) => typeof field === 'string')
  )
}

/** The object that React Native's `fetch` takes. */
export function toNativePart({ uri, name, type }: NativeFile): NativeFile {
  return { uri, name, type }
}

/** An object with these fields that passes for a Blob, which is what a schema checks for. */
export function createBlobLike(fields: object): Blob {
  const prototype = globalThis.Blob?.prototype ?? Object.prototype
  return Object.create(prototype, Object.getOwnPropertyDescriptors(fields))
}

/**
 * For React Native: a file on the device, where a route's type asks for a `Blob`. It can only be
 * uploaded, not read.
 * @example client.photos.POST({ body: { image: nativeFile({ uri, name: 'a.jpg', type: 'image/jpeg' }) } })
 */
export function nativeFile({ uri, name, type }: NativeFile): Blob {
  return createBlobLike({ uri, name, type })
}
