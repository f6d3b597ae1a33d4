import { memberOf } from '../shared/json.ts'
import type { SourceFile } from './source-file.ts'

/** Where an object is: its file, and the keys that lead to it. */
export interface DocumentPath {
  file: SourceFile
  keys: string[]
}

/** Where a member was written. Without a file, `keys` start from the member's holder. */
export type WrittenAt = Pick<DocumentPath, 'keys'> & { file?: SourceFile }

/** Remembers where the members that overlays have added or moved stand in the text. */
export class Provenance {
  readonly #byHolder = new WeakMap<object, Map<string, WrittenAt>>()

  /** Nothing, for a member that stands where it was written. */
  of(holder: object, key: string): WrittenAt | undefined {
    return this.#byHolder.get(holder)?.get(key)
  }

  set(holder: object, key: string, writtenAt: WrittenAt): void {
    this.#byHolder.set(holder, (this.#byHolder.get(holder) ?? new Map()).set(key, writtenAt))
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
