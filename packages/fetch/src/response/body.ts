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
  const response = new Response(isBodiless(status) ? null : body, { status, statusText, headers })
  return Object.defineProperties(response, {
    url: { value: url },
    redirected: { value: redirected },
  })
}
