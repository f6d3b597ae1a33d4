import { isObject } from '../shared/json.ts'
import { DescriptionError, GenerateError, LimitError, messageOf } from '../shared/problems.ts'
import { Description, isSameSite } from './description.ts'
import { isForeignExtension, type KeyContext, keyContextOf } from './key-context.ts'
import { LIMITS } from './limits.ts'
import { referencesIn, scan } from './scan.ts'
import type { SourceFile } from './source-file.ts'

/** Reads and parses the file at a URL, which the file at `referrer` names. */
export type FileReader = (url: URL, referrer: URL) => Promise<SourceFile>

/** A reference whose target has yet to be searched for further ones. */
interface Pending {
  reference: string
  holder: object
  context: KeyContext
}

/**
 * Loads the files that a description needs. It follows references from the root, so what only looks
 * like one, as in an example, is never fetched.
 */
class ReferenceLoader {
  readonly #description: Description
  readonly #read: FileReader
  readonly #searched = new Map<KeyContext, Set<object>>()
  #pending: Pending[] = []

  constructor(description: Description, read: FileReader) {
    this.#description = description
    this.#read = read
  }

  async loadAll(): Promise<void> {
    this.#search(this.#description.root.value, 'keywords')
    // Another site is asked last, since a file that is nearer may have that URL as its `$id`.
    let hasNewFiles = true
    while (hasNewFiles) {
      hasNewFiles =
        (await this.#followPending({ mayLeaveSite: false })) ||
        (await this.#followPending({ mayLeaveSite: true }))
    }
  }

  /** Tries each pending reference once. Resolves to whether that has added a file. */
  async #followPending({ mayLeaveSite }: { mayLeaveSite: boolean }): Promise<boolean> {
    const { files } = this.#description
    const known = files.size
    const unresolved: Pending[] = []
    for (const pending of this.#pending) {
      const target = await this.#targetOf(pending.reference, pending.holder, mayLeaveSite)
      if (target === undefined) unresolved.push(pending)
      else this.#search(target, pending.context)
    }
    this.#pending = unresolved
    return files.size > known
  }

  #search(value: unknown, context: KeyContext): void {
    if (typeof value !== 'object' || value === null || context === 'data') return
    const searched = this.#searched.get(context) ?? new Set()
    if (searched.has(value)) return
    this.#searched.set(context, searched.add(value))
    if (isObject(value))
      for (const [reference, holder] of referencesIn(value))
        this.#pending.push({ reference, holder, context })
    for (const [key, member] of Object.entries(value)) {
      if (typeof member === 'object' && !isForeignExtension(context, key))
        this.#search(member, keyContextOf(context, key, member))
    }
  }

  async #targetOf(reference: string, holder: object, mayLeaveSite: boolean): Promise<unknown> {
    const description = this.#description
    const referrer = description.fileOf(holder).url
    if (/^\s*file:/i.test(reference) && referrer.protocol !== 'file:')
      throw new DescriptionError('a remote description may not refer to local files', holder)
    for (const url of description.urlsOf(reference, holder)) {
      const isWanted = description.find(reference, holder) === undefined
      if (
        isWanted &&
        !description.files.has(url.href) &&
        (mayLeaveSite || isSameSite(url, referrer))
      )
        await this.#load(url, referrer)
      if (!(description.files.get(url.href) instanceof Error)) break
    }
    return description.find(reference, holder)
  }

  /** Keeps the reason if a file cannot be had: that matters only if something needs the file. */
  async #load(url: URL, referrer: URL): Promise<void> {
    const { files, root } = this.#description
    if (files.size >= LIMITS.files)
      throw new GenerateError(
        `${root.name} refers to more than the limit of ${LIMITS.files} files.`,
      )
    const file = await this.#read(url, referrer).catch((error) => {
      if (error instanceof LimitError) throw error
      return error instanceof GenerateError ? error : new GenerateError(messageOf(error))
    })
    files.set(url.href, file)
    if (!(file instanceof Error)) scan(file, this.#description)
  }
}

/** Scans a description's root file, and loads every file that it needs. */
export async function loadReferences(description: Description, read: FileReader): Promise<void> {
  if (scan(description.root, description)) await new ReferenceLoader(description, read).loadAll()
}

/** Follows a description's references anew, after its files have changed. None is read twice. */
export async function reloadReferences(
  earlier: Description,
  read: FileReader,
): Promise<Description> {
  const description = new Description(earlier.root, earlier)
  await loadReferences(description, async (url, referrer) => {
    const file = earlier.files.get(url.href) ?? (await read(url, referrer))
    if (file instanceof Error) throw file
    return file
  })
  return description
}
