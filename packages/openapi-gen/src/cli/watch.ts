import { fork } from 'node:child_process'
import { once } from 'node:events'
import { statSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { GenerateError } from '../shared/problems.ts'
import type { Arguments } from './arguments.ts'
import { findConfig, type Job, resolveJobs } from './config.ts'
import { filesOfConfig } from './config-imports.ts'
import { type Detail, runJobs } from './jobs.ts'
import type { Reporter } from './report.ts'

const POLL_MILLISECONDS = 200

/** A search walks whole folders, so it is repeated less often. */
const SEARCH_MILLISECONDS = 1000

/** A URL gives no sign when it changes, so it is fetched again this often. */
const REMOTE_MILLISECONDS = 10_000

/** Set by `supervise`. A watcher must not look for the config again: it may be gone for a moment. */
const supervisedConfig = process.env.FETCHTREE_WATCH_CONFIG

/** Set by `supervise`: how many watchers have come before this one. */
const restarts = Number(process.env.FETCHTREE_WATCH_RESTARTS ?? 0)

/** With this, a watcher asks to be started again. */
const RESTART_EXIT_CODE = 75

/** Text that changes whenever a file does. */
function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path)
    return `${ino} ${size} ${mtimeMs}`
  } catch {
    return 'missing'
  }
}

/**
 * Files as they were before they were read. They are polled: that also works for files that do not
 * exist yet, for editors that save by renaming, and on mounted drives.
 */
class WatchedFiles {
  readonly #stamps = new Map<string, string>()
  readonly #searches = new Map<() => string[], string>()
  #searchedAt = Date.now()

  add = (path: string): void => {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path))
  }

  /** Adds a search for files, which changes when one comes or goes. */
  addSearch = (list: () => string[]): void => {
    this.#searches.set(list, list().join('\n'))
  }

  haveChanged(): boolean {
    if ([...this.#stamps].some(([path, stamp]) => stamp !== stampOf(path))) return true
    if (Date.now() - this.#searchedAt < SEARCH_MILLISECONDS) return false
    const hasChanged = [...this.#searches].some(([list, found]) => list().join('\n') !== found)
    this.#searchedAt = Date.now()
    return hasChanged
  }
}

/** Node never forgets a module, so each version of a config's code gets a process of its own. */
async function supervise(config: string): Promise<number> {
  const [, command = '', ...args] = process.argv
  for (let count = 0; ; count++) {
    const env = {
      ...process.env,
      FETCHTREE_WATCH_CONFIG: config,
      FETCHTREE_WATCH_RESTARTS: `${count}`,
    }
    const [code] = await once(fork(command, args, { env }), 'exit')
    if (code !== RESTART_EXIT_CODE) return code ?? 1
  }
}

async function watchableJobs(args: Arguments, config: string | undefined): Promise<Job[]> {
  const jobs = await resolveJobs(args, config)
  if (!jobs.some(({ options }) => options.input === '-' || options.check)) return jobs
  throw new GenerateError(
    '--watch cannot go with --check, or with a description from standard input.',
  )
}

/** Resolves to whether an input changed in time. A change to the config ends this process instead. */
async function waitForChange(
  inputs: WatchedFiles,
  configFiles: WatchedFiles,
  timeout: number,
): Promise<boolean> {
  const deadline = Date.now() + timeout
  while (Date.now() < deadline) {
    await setTimeout(POLL_MILLISECONDS)
    if (configFiles.haveChanged()) process.exit(RESTART_EXIT_CODE)
    if (inputs.haveChanged()) return true
  }
  return false
}

/** Generates now, and again whenever a file that was read changes. Resolves to an exit code. */
export async function watch(args: Arguments, reporter: Reporter): Promise<number> {
  const config = supervisedConfig ?? findConfig(args.own.config)
  if (config !== undefined && supervisedConfig === undefined) return supervise(config)
  const isRestart = restarts > 0
  // However the supervisor ends, this process must not outlive it.
  process.once('disconnect', () => process.exit()).channel?.unref()

  const configFiles = new WatchedFiles()
  if (config !== undefined) filesOfConfig(config).forEach(configFiles.add)
  const jobs = await watchableJobs(args, config).catch((error) => {
    if (!isRestart) throw error
    reporter.error(error)
    return []
  })
  const isRemote = jobs.some(({ options }) => /^https?:/.test(String(options.input)))

  let detail: Detail = isRestart ? 'outcome' : 'full'
  while (true) {
    const inputs = new WatchedFiles()
    // Each API is a run of its own here, so that a server that is down holds up no other.
    for (const job of jobs)
      await runJobs([job], reporter, detail, { onFile: inputs.add, onSearch: inputs.addSearch })
    if (detail === 'full') reporter.note('\nWatching for changes. Press Ctrl+C to stop.')

    const timeout = isRemote ? REMOTE_MILLISECONDS : Infinity
    // A run that only fetches a URL again says nothing, unless the output changes.
    detail = (await waitForChange(inputs, configFiles, timeout)) ? 'outcome' : 'changes'
  }
}
