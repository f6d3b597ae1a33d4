/** A request as data that can be changed and sent more than once. */
export interface Draft {
  url: string
  method: string
  headers: Headers
  body: Blob | ReadableStream | null
}

/** Reads a request into a draft. A stream body is passed on unread, so it can be sent only once. */
export async function draftOf(request: Request, hasStreamBody: boolean): Promise<Draft> {
  const { url, method, headers } = request
  // Firefox has no `request.body`, so only `null` proves that there is none.
  const hasBody = request.body !== null && method !== 'GET' && method !== 'HEAD'
  const body = hasBody && !hasStreamBody ? await request.blob() : (request.body ?? null)
  return { url, method, headers: new Headers(headers), body }
}

/** Makes a request of a draft, with the options of the request that it came from. */
export function requestOf(
  { url, ...draft }: Draft,
  origin: Request,
  redirect = origin.redirect,
): Request {
  const { cache, credentials, integrity, keepalive, mode, referrer, referrerPolicy, signal } =
    origin
  return new Request(url, {
    ...{ cache, credentials, integrity, keepalive, mode, referrer, referrerPolicy, signal },
    ...draft,
    ...(draft.body instanceof ReadableStream && { duplex: 'half' }),
    redirect,
  })
}

/** Frees the connection of a response that nobody will read. */
export function discard(response: Response): void {
  // Not awaited: cancelling one half of a cloned body waits for the other half.
  response.body?.cancel().catch(() => {})
}
