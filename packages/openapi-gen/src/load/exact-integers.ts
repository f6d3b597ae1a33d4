import { memberOf } from '../json.ts'
import type { SourceFile } from './description.ts'

/** An integer that a double may not hold, where JSON or YAML has a value. */
const LONG_INTEGER = /(?<=[\s:,[])[+-]?[1-9]\d{15,400}(?=[ \t]*(?:[,\]}#\r\n]|$))/g

/**
 * Recovers the integers that parsing has rounded. Few descriptions have any, so a file is looked
 * at only on demand: it is parsed again, with each long integer replaced by its index in a list.
 */
export class ExactIntegers {
  readonly #files: ReadonlyMap<string, SourceFile | Error>
  #found: Map<object, Map<string, bigint>> | undefined

  constructor(files: ReadonlyMap<string, SourceFile | Error>) {
    this.#files = files
  }

  at(holder: object, key: string): bigint | undefined {
    if (!this.#found) {
      this.#found = new Map()
      for (const file of this.#files.values()) if (!(file instanceof Error)) this.#search(file)
    }
    return this.#found.get(holder)?.get(key)
  }

  #search({ text, value, parser }: SourceFile): void {
    const integers: bigint[] = []
    const indexed = text.replace(LONG_INTEGER, (digits) => `${integers.push(BigInt(digits)) - 1}`)
    const compare = (holder: object, twin: unknown): void => {
      for (const [key, member] of Object.entries(holder)) {
        const other = memberOf(twin, key)
        if (typeof member === 'object' && member !== null) compare(member, other)
        const exact = typeof other === 'number' && other !== member ? integers[other] : undefined
        if (exact === undefined || Number(exact) !== member) continue
        this.#found?.set(holder, (this.#found.get(holder) ?? new Map()).set(key, exact))
      }
    }
    if (integers.length) compare(Object(value), parser(indexed))
  }
}
