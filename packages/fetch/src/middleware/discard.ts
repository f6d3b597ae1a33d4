/** Frees the connection of a response that nobody will read. */
export function discard(response: Response): void {
  // Not awaited: cancelling one half of a cloned body waits for the other half.
  response.body?.cancel().catch(() => {})
}
