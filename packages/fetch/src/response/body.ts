// Drops or replaces the body of a response.

/** Whether a response with this status cannot have a body. https://fetch.spec.whatwg.org/#null-body-status */
export function isBodiless(status: number): boolean {
  return status === 204 || status === 205 || status === 304
}

/** Frees the connection of a response that nobody will read. */
export function discard(response: Response): void {
  // Not awaited: cancelling one half of a cloned body waits for the other half.
  response.body?.cancel().catch(() => {})
}

type ResponseHead = Pick<Response, 'status' | 'statusText' | 'headers' | 'url' | 'redirected'>

/** A response with another body. `new Response` alone would forget where it came from. */
export function responseWith(
  body: BodyInit | null,
  { status, statusText, headers, url, redirected }: ResponseHead,
): Response {
  // A server may send any three digits, but `new Response` refuses a status past 599.
  const init = { status: Math.min(status, 599), statusText, headers }
  return Object.defineProperties(new Response(isBodiless(status) ? null : body, init), {
    status: { value: status },
    url: { value: url },
    redirected: { value: redirected },
  })
}
