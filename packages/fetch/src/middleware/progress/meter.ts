/** How far one direction of a call has come. */
export interface Progress {
  /** The bytes so far. It starts again from 0 if the request is sent again. */
  loaded: number
  /** The bytes in all. Unknown for a stream, or a compressed or chunked response, until its end. */
  total: number | undefined
}

/** Gets each step of a transfer. The last has `loaded` equal to `total`. */
export type ProgressListener = (progress: Progress) => void

/** Counts the bytes of one transfer. */
export interface Meter {
  advanceTo(loaded: number): void
  finish(loaded?: number): void
}

/** Starts a meter, which reports 0 at once, and after that only steps forward. */
export function startMeter(listener: ProgressListener | undefined, expected?: number): Meter {
  let last: Progress = { loaded: 0, total: expected }
  listener?.(last)
  const report = (loaded: number, total: number | undefined): void => {
    if (loaded < last.loaded || (loaded === last.loaded && total === last.total)) return
    last = { loaded, total }
    listener?.(last)
  }
  return {
    // CORS can hide that a response is compressed, which makes its length too small.
    advanceTo: (loaded) => report(loaded, loaded > (expected ?? 0) ? undefined : expected),
    finish: (loaded = last.loaded) => report(loaded, loaded),
  }
}

/** The bytes that a response's body will have once it is decoded, if its headers tell. */
export function lengthOf(headers: Headers): number | undefined {
  const length = headers.get('content-length')
  return length && !headers.has('content-encoding') ? Number(length) : undefined
}

/** A stream that counts its bytes as they are read. */
export function metered(
  source: ReadableStream<Uint8Array>,
  meter: Meter,
): ReadableStream<Uint8Array> {
  const reader = source.getReader()
  let loaded = 0
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await reader.read()
        if (done) {
          meter.finish()
          return controller.close()
        }
        loaded += value.byteLength
        meter.advanceTo(loaded)
        controller.enqueue(value)
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  )
}
