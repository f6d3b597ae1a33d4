import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { isGenerated } from '../shared/generated-files.ts'
import { GenerateError, messageOf } from '../shared/problems.ts'

/** One file that differs from what a run would leave. */
export interface Change {
  path: string
  /** What is there now, if anything. */
  before: Buffer | undefined
  /** What should be there. Nothing, for a file of ours that is no longer generated. */
  after: string | undefined
  /** What is there now was not generated. */
  isForeign: boolean
}

async function readIfPresent(path: string): Promise<Buffer | undefined> {
  try {
    return await readFile(path)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw new GenerateError(`Cannot use ${path} as an output file: ${messageOf(error)}`)
  }
}

/** Git on Windows or a formatter may have changed the line endings, which makes no file stale. */
function comparable(text: string | undefined): string | undefined {
  return text?.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n')
}

/** Compares the output directory with the files of this run. Those of `obsolete` go, if they are ours. */
export async function findChanges(
  directory: string,
  files: ReadonlyMap<string, string>,
  obsolete: readonly string[],
): Promise<Change[]> {
  const changes: Change[] = []
  for (const name of [...files.keys(), ...obsolete]) {
    const path = join(directory, name)
    const after = files.get(name)
    const before = await (after === undefined
      ? readIfPresent(path).catch(() => undefined)
      : readIfPresent(path))
    const text = before?.toString()
    const isForeign = text !== undefined && !isGenerated(text)
    if (comparable(text) !== comparable(after) && !(isForeign && after === undefined))
      changes.push({ path, before, after, isForeign })
  }
  return changes
}
