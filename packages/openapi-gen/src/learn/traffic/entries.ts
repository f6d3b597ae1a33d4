// A HAR is mostly scripts and images, and may be longer than a string can be. So it is never parsed
// whole: its bytes are cut into entries, and each is parsed by itself.
import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { GenerateError, messageOf } from '../../shared/problems.ts'

/** Browsers save a HAR of some hundred megabytes at most. */
export const MAX_HAR_BYTES = 1_000_000_000

const [QUOTE, BACKSLASH, OPEN_OBJECT, CLOSE_OBJECT, OPEN_LIST, CLOSE_LIST] = Buffer.from('"\\{}[]')

/** How deep the list of entries is, in `{ "log": { "entries": [`. */
const LIST_DEPTH = 3

/** Enough of a string to tell `log` and `entries` from any other key. */
const MAX_KEY_LENGTH = 10

/** Finds the objects in `log.entries`, in JSON that arrives in pieces. */
class EntrySplitter {
  hasList = false
  #depth = 0
  #isInList = false
  #isInString = false
  #isEscaped = false
  /** The start of the last string at each depth above the list. Before a bracket, that is its key. */
  readonly #keys: string[] = []
  /** The pieces of an entry that earlier chunks have begun. */
  #pieces: Buffer[] = []

  get isComplete(): boolean {
    return this.#depth === 0 && !this.#isInString
  }

  /** The entries that end in this chunk. */
  split(chunk: Buffer): Buffer[] {
    const entries: Buffer[] = []
    let start = 0
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index] as number
      if (this.#isInString) this.#readString(byte)
      else if (byte === QUOTE) {
        this.#isInString = true
        if (this.#depth < LIST_DEPTH) this.#keys[this.#depth] = ''
      } else if (byte === OPEN_OBJECT || byte === OPEN_LIST) {
        if (++this.#depth === LIST_DEPTH + 1) start = index
        if (this.#depth !== LIST_DEPTH) continue
        const [, outer, inner] = this.#keys
        this.#isInList = byte === OPEN_LIST && outer === 'log' && inner === 'entries'
        this.hasList ||= this.#isInList
      } else if (byte === CLOSE_OBJECT || byte === CLOSE_LIST) {
        if (--this.#depth !== LIST_DEPTH || !this.#isInList) continue
        entries.push(Buffer.concat([...this.#pieces, chunk.subarray(start, index + 1)]))
        this.#pieces = []
      }
    }
    if (this.#isInList && this.#depth > LIST_DEPTH) this.#pieces.push(chunk.subarray(start))
    return entries
  }

  #readString(byte: number): void {
    if (this.#isEscaped) this.#isEscaped = false
    else if (byte === BACKSLASH) this.#isEscaped = true
    else if (byte === QUOTE) this.#isInString = false
    else if (this.#depth < LIST_DEPTH && (this.#keys[this.#depth]?.length ?? 0) < MAX_KEY_LENGTH)
      this.#keys[this.#depth] += String.fromCharCode(byte)
  }
}

function assertWithinLimit(bytes: number, path: string): void {
  if (bytes <= MAX_HAR_BYTES) return
  throw new GenerateError(
    `${path} is larger than the limit of ${MAX_HAR_BYTES / 1e9} GB. Record less at once, and pass each file with --traffic.`,
  )
}

/** The size of a HAR file. It is refused if it is missing or too large. */
export async function sizeOfHar(path: string): Promise<number> {
  const stats = await stat(path).catch((error) => {
    const isMissing = error.code === 'ENOENT'
    throw new GenerateError(
      isMissing ? `${path} does not exist.` : `Cannot read ${path}: ${messageOf(error)}.`,
    )
  })
  if (stats.isDirectory()) throw new GenerateError(`${path} is not a file.`)
  assertWithinLimit(stats.size, path)
  return stats.size
}

const CHUNK_BYTES = 2 ** 20

/** The first two bytes of gzip and of zip, in hex. */
const ARCHIVE_MARKS = ['1f8b', '504b']

const ENCODING_BY_MARK = new Map([
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
])

/** A file's bytes as UTF-8. PowerShell saves UTF-16, with a byte-order mark. */
async function* chunksOf(
  path: string,
  onProgress: (bytes: number) => void,
): AsyncGenerator<Buffer> {
  let bytes = 0
  let decoder: TextDecoder | undefined
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: CHUNK_BYTES })) {
      const mark = bytes === 0 ? chunk.toString('hex', 0, 2) : ''
      if (ARCHIVE_MARKS.includes(mark))
        throw new GenerateError(`${path} is a compressed archive. Unpack it first.`)
      if (ENCODING_BY_MARK.has(mark)) decoder = new TextDecoder(ENCODING_BY_MARK.get(mark))
      bytes += chunk.length
      // A pipe has no size to ask beforehand.
      assertWithinLimit(bytes, path)
      yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk
      onProgress(bytes)
    }
  } catch (error) {
    if (error instanceof GenerateError) throw error
    throw new GenerateError(`Cannot read ${path}: ${messageOf(error)}.`)
  }
}

/** The entries of a HAR file, each with its number from 1. No error quotes the file, which is private. */
export async function* readEntries(
  path: string,
  onProgress: (bytes: number) => void,
): AsyncGenerator<[entry: unknown, number: number]> {
  const splitter = new EntrySplitter()
  let count = 0
  const parsed = (bytes: Buffer): unknown => {
    try {
      return JSON.parse(bytes.toString())
    } catch {
      throw new GenerateError(`${path}: entry ${count + 1} is not valid JSON.`)
    }
  }
  for await (const chunk of chunksOf(path, onProgress))
    for (const bytes of splitter.split(chunk)) yield [parsed(bytes), ++count]
  if (!splitter.hasList)
    throw new GenerateError(`${path} is not a HAR file, which is JSON with a list at log.entries.`)
  if (!splitter.isComplete)
    throw new GenerateError(`${path} is cut off after entry ${count}. Save it again.`)
}
