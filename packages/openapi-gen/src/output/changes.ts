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
  after: string | Buffer | undefined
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

const BYTE_ORDER_MARK = Buffer.from('\uFEFF')

/** Git on Windows or a formatter may have changed the line endings, which makes no file stale. */
function comparable(bytes: Buffer): Buffer {
  const hasMark = bytes.subarray(0, BYTE_ORDER_MARK.length).equals(BYTE_ORDER_MARK)
  const unmarked = hasMark ? bytes.subarray(BYTE_ORDER_MARK.length) : bytes
  if (!unmarked.includes('\r\n')) return unmarked
  return Buffer.from(unmarked.toString('latin1').replace(/\r\n/g, '\n'), 'latin1')
}

function areAlike(before: Buffer | undefined, after: Buffer | undefined): boolean {
  if (!before || !after) return before === after
  return before.equals(after) || comparable(before).equals(comparable(after))
}

/** Enough for our mark and any licence before it. Only without a mark there is the rest decoded. */
const OPENING_BYTES = 10_000

function isOurs(bytes: Buffer): boolean {
  return isGenerated(bytes.toString('utf8', 0, OPENING_BYTES)) || isGenerated(bytes.toString())
}

/** Compares the output directory with the files of this run. Those of `obsolete` go, if they are ours. */
export async function findChanges(
  directory: string,
  files: ReadonlyMap<string, Buffer>,
  obsolete: readonly string[],
): Promise<Change[]> {
  const changes: Change[] = []
  for (const name of [...files.keys(), ...obsolete]) {
    const path = join(directory, name)
    const after = files.get(name)
    const before = await (after === undefined
      ? readIfPresent(path).catch(() => undefined)
      : readIfPresent(path))
    if (areAlike(before, after)) continue
    const isForeign = before !== undefined && !isOurs(before)
    if (after !== undefined || !isForeign) changes.push({ path, before, after, isForeign })
  }
  return changes
}
