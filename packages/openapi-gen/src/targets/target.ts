import type { Normalized } from '../normalize/normalize.ts'
import type { Settings } from '../options/settings.ts'
import type { Warning } from '../shared/problems.ts'

/** What the command follows of a run. */
export interface Observer {
  onStage?: ((stage: string) => void) | undefined
  onFile?: ((path: string) => void) | undefined
  /** Given a function that lists the files that `usedIn` finds. */
  onSearch?: ((list: () => string[]) => void) | undefined
  /** What `usedIn` is relative to. */
  cwd?: string
}

/** The output in one language, and what there is to say of it. */
export interface Printed {
  /** The bytes of each file, by name. */
  files: Map<string, Buffer>
  /** The files that an earlier run may have written under other options. */
  obsolete?: string[]
  warnings: Warning[]
  models: number
  operations?: number
  usedOperations?: number | undefined
  missingPackages?: string[]
  /** A call to try first: alone, and with the lines that lead up to it. */
  firstCall?: { call: string; program: string } | undefined
}

/** Takes a description from IR to text. */
export type Target = (read: Normalized, settings: Settings, observer: Observer) => Promise<Printed>
