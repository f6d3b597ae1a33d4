import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { GENERATED_MARK, OUTPUT_FILES } from '../generated-files.ts'
import { GenerateError, messageOf } from '../problems.ts'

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

/** Compares the output directory with the files of this run. */
export async function findChanges(
  directory: string,
  files: ReadonlyMap<string, string>,
): Promise<Change[]> {
  const changes: Change[] = []
  for (const name of OUTPUT_FILES) {
    const path = join(directory, name)
    const after = files.get(name)
    const before = await (after === undefined
      ? readIfPresent(path).catch(() => undefined)
      : readIfPresent(path))
    // Git on Windows may have changed the line endings, which makes no file stale.
    const text = before
      ?.toString()
      .replace(/^\uFEFF/, '')
      .replaceAll('\r\n', '\n')
    const isForeign = text !== undefined && !text.startsWith(GENERATED_MARK)
    if (text !== after && !(isForeign && after === undefined))
      changes.push({ path, before, after, isForeign })
  }
  return changes
}
