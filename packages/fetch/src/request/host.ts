// Hosts differ in which web classes they have, and jsdom and React Native bring their own.

interface WebClasses {
  Blob: Blob
  FormData: FormData
  URLSearchParams: URLSearchParams
  ReadableStream: ReadableStream
  ArrayBuffer: ArrayBuffer
}

/** The name that a built-in gives itself, such as `Map`. It is `Object` for any other object. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

/** `instanceof` for a class that the host may lack, or that may come from another realm. */
export function isInstance<Name extends keyof WebClasses>(
  value: unknown,
  name: Name,
): value is WebClasses[Name] {
  const type = globalThis[name]
  return (type && value instanceof type) || tagOf(value) === name
}

/** Whether a value is an `ArrayBuffer` or a view of one. */
export function isBytes(value: unknown): value is ArrayBuffer | ArrayBufferView {
  return ArrayBuffer.isView(value) || isInstance(value, 'ArrayBuffer')
}

/** Whether a value is a `Blob` or a `File`. */
export function isBlob(value: unknown): value is Blob {
  return isInstance(value, 'Blob') || tagOf(value) === 'File'
}

/** Whether a body can be read only once: a web stream, or an async iterable such as Node's. */
export function isStream(value: unknown): boolean {
  return (
    isInstance(value, 'ReadableStream') ||
    Boolean((value as AsyncIterable<unknown> | undefined)?.[Symbol.asyncIterator])
  )
}

/** Whether `fetch` can send a value as it is. */
export function isEncoded(value: unknown): value is NonNullable<RequestInit['body']> {
  return (
    isBlob(value) ||
    isBytes(value) ||
    isStream(value) ||
    isInstance(value, 'FormData') ||
    isInstance(value, 'URLSearchParams')
  )
}

/** The bytes of a buffer or a view, not copied. */
export function bytesOf(value: ArrayBuffer | ArrayBufferView): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value)
}

/** The bytes of several arrays, copied into one. */
export function concatBytes(arrays: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(arrays.reduce((length, array) => length + array.length, 0))
  let offset = 0
  for (const array of arrays) {
    bytes.set(array, offset)
    offset += array.length
  }
  return bytes
}
