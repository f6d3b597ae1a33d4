import { memberOf } from '../shared/json.ts'
import type { Provenance } from './provenance.ts'
import type { SourceFile } from './source-file.ts'

/** An integer that a double may not hold, where JSON or YAML has a value. */
const LONG_INTEGER = /(?<=[\s:,[])[+-]?[1-9]\d{15,400}(?=[ \t]*(?:[,\]}#\r\n]|$))/g

/** The files of a description, and what overlays have done to them. */
interface Sources {
  readonly loadedFiles: SourceFile[]
  readonly overlays: SourceFile[]
  readonly provenance: Provenance
}

/**
 * Recovers the integers that parsing has rounded. Few descriptions have any, so a file is looked
 * at only on demand: it is parsed again, with each long integer replaced by its index in a list.
 */
export class ExactIntegers {
  readonly #sources: Sources
  readonly #integers: bigint[] = []
  readonly #indexedCopies = new Map<SourceFile, unknown>()
  /** The digits, by holder and key. */
  #found: Map<object, Map<string, bigint>> | undefined

  constructor(sources: Sources) {
    this.#sources = sources
  }

  at(holder: object, key: string): bigint | undefined {
    if (!this.#found) {
      this.#found = new Map()
      const { loadedFiles, overlays } = this.#sources
      for (const file of loadedFiles) {
        const indexedCopy = this.#indexedCopyOf(file)
        if (indexedCopy !== undefined || overlays.length)
          this.#compare(Object(file.value), indexedCopy)
      }
    }
    return this.#found.get(holder)?.get(key)
  }

  /** A file's value with an index for each long integer, or nothing if it has none. */
  #indexedCopyOf(file: SourceFile): unknown {
    if (!this.#indexedCopies.has(file)) {
      const indexOf = (digits: string): string => `${this.#integers.push(BigInt(digits)) - 1}`
      const { text } = file
      const indexedText = text.replace(LONG_INTEGER, indexOf)
      this.#indexedCopies.set(file, indexedText === text ? undefined : file.parser(indexedText))
    }
    return this.#indexedCopies.get(file)
  }

  /** Finds the long integers in and below a value: they are where its indexed copy differs. */
  #compare(holder: object, indexedCopy: unknown): void {
    for (const [key, member] of Object.entries(holder)) {
      const { file, keys } = this.#sources.provenance.of(holder, key) ?? { keys: [key] }
      const counterpart = keys.reduce(memberOf, file ? this.#indexedCopyOf(file) : indexedCopy)
      if (typeof member === 'object' && member !== null) this.#compare(member, counterpart)
      const exact =
        typeof counterpart === 'number' && counterpart !== member
          ? this.#integers[counterpart]
          : undefined
      if (exact === undefined || Number(exact) !== member) continue
      this.#found?.set(holder, (this.#found.get(holder) ?? new Map()).set(key, exact))
    }
  }
}
