/** A request as a URL and options, which can be changed and sent more than once. */
export interface Draft extends RequestInit {
  url: string
  method: string
  headers: Headers
}

/** What a draft copies from a Request. `cf` is Cloudflare's. */
const OPTIONS = [
  'url',
  'method',
  'cache',
  'credentials',
  'integrity',
  'keepalive',
  'mode',
  'redirect',
  'referrer',
  'referrerPolicy',
  'signal',
  'cf',
]

async function readBody(request: Request, hasStreamBody: boolean): Promise<unknown> {
  // React Native's Request cannot read a form back, but keeps the body that it was given.
  if ('_bodyInit' in request) return request._bodyInit
  if (hasStreamBody || request.body === null) return request.body
  // A Blob can stay on disk. But jsdom's, which has no `stream`, is unknown to the `fetch` beside it.
  const canSendBlob = 'stream' in (globalThis.Blob?.prototype ?? {})
  const body = await (canSendBlob ? request.blob() : request.arrayBuffer())
  // Firefox has no `request.body`, so only reading shows whether there is one.
  return ('size' in body ? body.size : body.byteLength) > 0 ? body : null
}

/** Reads a request into a draft. A stream body is passed on unread, so it can be sent only once. */
export async function draftOf(request: Request, hasStreamBody: boolean): Promise<Draft> {
  return {
    ...Object.fromEntries(OPTIONS.map((name) => [name, request[name as keyof Request]])),
    headers: new Headers(request.headers),
    body: await readBody(request, hasStreamBody),
    duplex: 'half',
  } as RequestInit as Draft
}
