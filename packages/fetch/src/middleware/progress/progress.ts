import type { MiddlewareFunction, Next } from '../../contracts/middleware.ts'
import { type Draft, draftOf } from '../../request/draft.ts'
import { isBlob, isInstance } from '../../request/host.ts'
import { responseWith } from '../../response/body.ts'
import { lengthOf, metered, type ProgressListener, startMeter } from './meter.ts'
import { sendByXhr, suitsXhr } from './xhr.ts'

/** Who is told of a call's progress. */
export interface ProgressOptions {
  onUpload?: ProgressListener | undefined
  onDownload?: ProgressListener | undefined
}

/** Sends by `fetch`, and counts the body as it is read. Where nothing shows that, it jumps to the end. */
async function sendMetered(
  { url, ...init }: Draft,
  next: Next,
  onUpload: ProgressListener,
): Promise<Response> {
  const { body } = init
  if (isInstance(body, 'ReadableStream')) {
    return next(new Request(url, { ...init, body: metered(body, startMeter(onUpload)) }))
  }
  if (!isBlob(body)) return next(new Request(url, init))

  const meter = startMeter(onUpload, body.size)
  // Node reads a Blob through its `stream`. Unlike a stream, a Blob has a length and can be resent.
  const counted = Object.assign(body.slice(), { stream: () => metered(body.stream(), meter) })
  const response = await next(new Request(url, { ...init, body: counted }))
  meter.finish(body.size)
  return response
}

function meterDownload(response: Response, onDownload: ProgressListener): Response {
  const { body, status, headers } = response
  // An opaque response has status 0, and shows nothing.
  if (!body || status === 0) return response
  const counted = metered(body, startMeter(onDownload, lengthOf(headers)))
  return responseWith(counted, response)
}

/**
 * Reports the bytes of a call as they go and come. Give it to the call as its `middleware`. In a
 * browser, an upload then goes by XMLHttpRequest and not by the router's `fetch`.
 * @example
 * await client.files.POST({ body, middleware: progress({ onUpload: ({ loaded, total }) => … }) })
 */
export function progress({ onUpload, onDownload }: ProgressOptions): MiddlewareFunction {
  return async (request, next, context) => {
    const { hasStreamBody } = context
    const mayUpload = onUpload && !/^(GET|HEAD)$/.test(request.method)
    // React Native's `fetch` has no stream to count.
    const needsXhr = mayUpload || (onDownload && typeof ReadableStream === 'undefined')
    if (needsXhr && !hasStreamBody && suitsXhr(request)) {
      return sendByXhr(await draftOf(request, false), context, onUpload, onDownload)
    }
    const response = await (mayUpload
      ? sendMetered(await draftOf(request, hasStreamBody), next, onUpload)
      : next(request))
    return onDownload ? meterDownload(response, onDownload) : response
  }
}
