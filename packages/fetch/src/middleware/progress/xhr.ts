// Over HTTP/1.1, no browser's `fetch` tells how much of a request has gone. XMLHttpRequest does.
import { toNetworkError } from '../../contracts/errors.ts'
import type { RouteName } from '../../contracts/route.ts'
import type { Draft } from '../../request/draft.ts'
import { isBlob } from '../../request/host.ts'
import { abortReason } from '../../request/signals.ts'
import { responseWith } from '../../response/body.ts'
import { lengthOf, type Meter, type ProgressListener, startMeter } from './meter.ts'

/**
 * Whether XMLHttpRequest can keep all that a request asks for. Above all it follows every
 * redirect, which must not happen to an API key.
 */
export function suitsXhr(request: Request): boolean {
  const { redirect = 'follow', credentials, mode, integrity, keepalive, referrerPolicy } = request
  return (
    typeof XMLHttpRequest !== 'undefined' &&
    redirect === 'follow' &&
    credentials !== 'omit' &&
    (mode ?? 'cors') === 'cors' &&
    (request.referrer ?? 'about:client') === 'about:client' &&
    !(integrity || keepalive || referrerPolicy)
  )
}

function headersOf(xhr: XMLHttpRequest): Headers {
  const lines = xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+): *(.*)/gm)
  return new Headers(Array.from(lines, ([, name, value]) => [name, value] as [string, string]))
}

/** Sends a draft, and resolves once the whole response has come. */
export function sendByXhr(
  { url, method, headers, body, credentials, signal }: Draft,
  route: RouteName,
  onUpload: ProgressListener | undefined,
  onDownload: ProgressListener | undefined,
): Promise<Response> {
  const xhr = new XMLHttpRequest()
  const abort = (): void => xhr.abort()

  return new Promise<Response>((resolve, reject) => {
    if (signal?.aborted) throw abortReason(signal)
    /** What a listener throws in an event would otherwise be lost, and the call would go on. */
    const guarded =
      (handle: (event: ProgressEvent) => void) =>
      (event: ProgressEvent): void => {
        try {
          handle(event)
        } catch (error) {
          reject(error)
          abort()
        }
      }

    if (body && onUpload) {
      // The size of React Native's forms is known only once they are on their way.
      let upload = isBlob(body) ? startMeter(onUpload, body.size) : undefined
      xhr.upload.onprogress = guarded(({ loaded, total }) => {
        upload ??= startMeter(onUpload, total)
        upload.advanceTo(loaded)
      })
      xhr.upload.onload = guarded(({ loaded }) => upload?.finish(loaded))
    }
    let download: Meter | undefined
    const downloadMeter = (): Meter =>
      (download ??= startMeter(onDownload, lengthOf(headersOf(xhr))))
    xhr.onprogress = guarded(({ loaded }) => downloadMeter().advanceTo(loaded))
    xhr.onload = guarded(() => {
      const { status, statusText, responseURL, response } = xhr
      downloadMeter().finish(response?.size)
      const origin = { url: responseURL, redirected: responseURL !== url }
      resolve(responseWith(response, { status, statusText, headers: headersOf(xhr), ...origin }))
    })
    xhr.onerror = () => reject(toNetworkError(route, new TypeError('the request failed')))
    xhr.onabort = () =>
      reject(signal?.aborted ? abortReason(signal) : toNetworkError(route, 'aborted'))

    xhr.open(method, url)
    xhr.responseType = 'blob'
    xhr.withCredentials = credentials === 'include'
    for (const [name, value] of headers) xhr.setRequestHeader(name, value)
    signal?.addEventListener('abort', abort)
    xhr.send((body ?? null) as XMLHttpRequestBodyInit | null)
  }).finally(() => signal?.removeEventListener('abort', abort))
}
