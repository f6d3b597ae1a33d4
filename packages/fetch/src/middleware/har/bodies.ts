import { isJsonType, isStreamType, isTextType } from '../../contracts/media-type.ts'
import { responseWith } from '../../response/body.ts'
import { REDACTED, type Redactor } from './redact.ts'
import type { HarEntry, HarPair } from './types.ts'

type PostData = NonNullable<HarEntry['request']['postData']>

/** A body's text as far as it has come. It is dropped once it is too long. */
export interface Capture {
  text: string | undefined
  isComplete: boolean
}

/** A line of a log may start with a bracket too. */
function isUnlabelledJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === 'object'
  } catch {
    return false
  }
}

/** A form or JSON without its credentials. Any other body is left out, since they cannot be found in it. */
export function redactedBody(text: string, type: string, redactor: Redactor): string | undefined {
  if (/urlencoded/i.test(type)) return redactor.query(text)
  const isJson = isJsonType(type) || isStreamType(type) || isUnlabelledJson(text)
  // A bare string may be a token, and has no name that would tell.
  if (/^\s*"/.test(text)) return `"${REDACTED}"`
  return isJson || text === '' ? redactor.json(text) : undefined
}

async function formFields(request: Request, redactor: Redactor): Promise<HarPair[]> {
  const fields: HarPair[] = []
  const form = await request.clone().formData()
  form.forEach((value, name) => {
    fields.push(redactor.field(name, typeof value === 'string' ? value : REDACTED))
  })
  return fields
}

/** A request's body, if it has one. The request stays unread. */
export async function postDataOf(
  request: Request,
  redactor: Redactor,
  maxLength: number,
): Promise<PostData | undefined> {
  const mimeType = request.headers.get('content-type')
  if (!mimeType) return undefined
  try {
    if (/^multipart\/form-data/i.test(mimeType))
      return { mimeType, params: await formFields(request, redactor) }
    const whole = isTextType(mimeType) ? await request.clone().text() : undefined
    const isKept = whole !== undefined && whole.length <= maxLength
    const text = isKept ? redactedBody(whole, mimeType, redactor) : undefined
    return text === undefined ? { mimeType } : { mimeType, text }
  } catch {
    // Some hosts cannot read a body back, which must not fail the call.
    return { mimeType }
  }
}

/**
 * A response that notes its text in `capture` as it passes. A clone would keep an endless body
 * open after the caller has cancelled it.
 */
export function captured(response: Response, capture: Capture, maxLength: number): Response {
  const reader = (response.body as ReadableStream<Uint8Array>).getReader()
  const decoder = new TextDecoder()
  let isCancelled = false
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await reader.read()
        if (isCancelled) return
        if (capture.text !== undefined) capture.text += decoder.decode(value, { stream: !done })
        if ((capture.text?.length ?? 0) > maxLength) capture.text = undefined
        capture.isComplete = done
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel(reason) {
        isCancelled = true
        return reader.cancel(reason)
      },
    },
    // It reads ahead, so that a body which the caller ignores is recorded too.
    { highWaterMark: 2 ** 16, size: (chunk) => chunk.byteLength },
  )
  return responseWith(body, response)
}
