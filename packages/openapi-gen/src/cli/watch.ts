import { stat } from 'node:fs/promises'
import { setTimeout } from 'node:timers/promises'

const POLL_MILLISECONDS = 200

/** A URL gives no sign when it changes, so it is fetched again this often. */
const REMOTE_MILLISECONDS = 10_000

/** Text that changes whenever a file does. */
async function stampOf(path: string): Promise<string> {
  const stats = await stat(path).catch(() => undefined)
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : 'missing'
}

/** One round of generating. It reports each file before reading it, and says if it read a URL. */
export type Round = (
  onFile: (path: string) => void,
  isRefresh: boolean,
) => Promise<{ isRemote: boolean }>

/**
 * Runs a round now, and again whenever a file that it read changes. It polls: that also works for
 * files that do not exist yet, for editors that save by renaming, and on mounted drives.
 */
export async function watch(round: Round): Promise<never> {
  for (let isRefresh = false; ; ) {
    const stamps = new Map<string, Promise<string>>()
    const { isRemote } = await round(
      (path) => stamps.set(path, stamps.get(path) ?? stampOf(path)),
      isRefresh,
    )
    const deadline = isRemote ? Date.now() + REMOTE_MILLISECONDS : Infinity
    let hasChanged = false
    while (!hasChanged && Date.now() < deadline) {
      await setTimeout(POLL_MILLISECONDS)
      const changes = await Promise.all(
        [...stamps].map(async ([path, stamp]) => (await stamp) !== (await stampOf(path))),
      )
      hasChanged = changes.includes(true)
    }
    isRefresh = !hasChanged
  }
}
