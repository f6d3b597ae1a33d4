import { setImmediate } from 'node:timers/promises'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/**
 * Runs synchronous work to its end. A signal that has a listener waits for the event loop instead
 * of ending the process, so one that comes meanwhile takes its usual effect afterwards.
 */
export async function uninterrupted(work: () => void): Promise<void> {
  const passOn = (signal: NodeJS.Signals): void => {
    process.off(signal, passOn)
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
  }
  // First in line, so that the program's own listeners are all still there to be counted.
  for (const signal of SIGNALS) process.prependListener(signal, passOn)
  try {
    work()
  } finally {
    // Only between two turns is the loop sure to have polled for signals.
    await setImmediate()
    await setImmediate()
    for (const signal of SIGNALS) process.off(signal, passOn)
  }
}
