// Older React Native and Next.js's edge sandbox lack `AbortSignal.any`, `reason` or both.

/** A signal that fires with the first of these. */
export function anySignal(signals: AbortSignal[]): AbortSignal {
  if (typeof globalThis.AbortSignal?.any === 'function') return AbortSignal.any(signals)
  const controller = new AbortController()
  for (const signal of signals) {
    const abort = (): void => controller.abort(signal.reason)
    if (signal.aborted) abort()
    else signal.addEventListener('abort', abort)
  }
  return controller.signal
}

/** Why a signal fired. */
export function abortReason({ reason }: AbortSignal): unknown {
  return reason === undefined ? Object.assign(new Error('Aborted'), { name: 'AbortError' }) : reason
}

/** Runs work, and rejects as soon as the signal fires. It leaves no listener behind. */
export async function untilAborted<Result>(
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result> {
  let abort = (): void => {}
  try {
    return await new Promise((resolve, reject) => {
      abort = () => reject(abortReason(signal))
      if (signal.aborted) return abort()
      signal.addEventListener('abort', abort)
      work().then(resolve, reject)
    })
  } finally {
    signal.removeEventListener('abort', abort)
  }
}
