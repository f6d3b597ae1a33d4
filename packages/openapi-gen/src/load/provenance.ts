import { memberOf } from '../json.ts'
import type { SourceFile } from './description.ts'

/** Where an object is: its file, and the keys that lead to it. */
export interface DocumentPath {
  file: SourceFile
  keys: string[]
}

/** Where a member was written. Without a file, `keys` start from the member's holder. */
export type Source = Pick<DocumentPath, 'keys'> & { file?: SourceFile }

/** Remembers where the members that overlays have added or moved stand in the text. */
export class Provenance {
  readonly #sources = new WeakMap<object, Map<string, Source>>()

  /** Nothing, for a member that stands where it was written. */
  of(holder: object, key: string): Source | undefined {
    return this.#sources.get(holder)?.get(key)
  }

  set(holder: object, key: string, source: Source): void {
    this.#sources.set(holder, (this.#sources.get(holder) ?? new Map()).set(key, source))
  }

  /** Where a member was written, given where its holder was. */
  step(path: DocumentPath, holder: object, key: string): DocumentPath {
    const { file, keys } = this.of(holder, key) ?? { keys: [key] }
    return file ? { file, keys } : { file: path.file, keys: [...path.keys, ...keys] }
  }

  /** Where the value that a path now leads to was written. */
  trace({ file, keys }: DocumentPath): DocumentPath {
    let written: DocumentPath = { file, keys: [] }
    let holder = file.value
    for (const key of keys) {
      written = this.step(written, Object(holder), key)
      holder = memberOf(holder, key)
    }
    return written
  }
}
