import type { Thrown } from '../contracts/errors.ts'
import type { RouterConfig } from '../contracts/options.ts'
import { draftOf } from '../request/draft.ts'

/** Options for `fetch`, with those that only one host knows. */
export type HostOptions = RequestInit & Record<string, unknown>

/**
 * Next.js copies a Request field by field. Its body then has no length, so it goes out in chunks
 * and cannot follow a 307, and its dispatcher is lost. Any other Request stays one, since Next.js
 * shares a GET among components only while its options hold no signal.
 */
function isMangledByNext(request: Request, { signal, dispatcher }: HostOptions): boolean {
  const isNext =
    Symbol.for('next-patch') in globalThis ||
    'EdgeRuntime' in globalThis ||
    '__nextPatched' in fetch
  return isNext && Boolean(request.body ?? signal ?? dispatcher)
}

/** Hands `fetch` a Request, or its URL and options where that `fetch` would not send it rightly. */
export async function fetchRequest(
  send: NonNullable<RouterConfig['fetch']>,
  request: Request,
  options: HostOptions,
  hasStreamBody: boolean,
): Promise<Response> {
  try {
    if (!isMangledByNext(request, options)) return await send(request, options)
  } catch (error) {
    // A `fetch` with a Request class of its own, as the undici package has, takes ours for a URL.
    const { message, input } = (error as Thrown) ?? {}
    if (!`${message}${input}`.includes('[object Request]')) throw error
  }
  const { url, ...init } = await draftOf(request, hasStreamBody)
  return send(url, { ...init, ...options })
}
