import { isObject, type JsonObject, memberOf } from '../json.ts'
import { DescriptionError, type GenerateError } from '../problems.ts'
import type { SourceText } from './frame.ts'

/** One parsed file of a description. */
export interface SourceFile extends SourceText {
  url: URL
  value: unknown
}

/** What a relative reference is relative to. */
export interface Base {
  file: SourceFile
  /** The nearest schema with an `$id` or definitions of its own. */
  scope?: JsonObject | undefined
}

/** Splits a reference into its file's URL, if it names one, and its fragment. */
export function splitReference(
  reference: string,
  base: URL,
): [url: URL | undefined, fragment: string] {
  const [location = '', ...fragment] = reference.split('#')
  const url = location && URL.canParse(location, base.href) ? new URL(location, base) : undefined
  return [url, fragment.join('#')]
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** https://www.rfc-editor.org/rfc/rfc6901 */
function follow(root: unknown, pointer: string): unknown {
  let value = root
  for (const step of pointer.split('/').slice(1)) {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~')
    // Generators often forget to escape a `%` in a name.
    value = memberOf(value, percentDecoded(key)) ?? memberOf(value, key)
  }
  return value
}

/**
 * A description's files, read as one document. They are not merged: each object stays in its file,
 * so that a message can name the line, and a reference that nothing needs cannot fail the run.
 */
export class Description {
  /** By URL. A file that could not be loaded has the reason instead. */
  readonly files = new Map<string, SourceFile | GenerateError>()
  /** The base of each object with references, unless it is simply the root file. */
  readonly bases = new WeakMap<object, Base>()
  /** Schemas by `$id`, and by `#` and `$anchor`. */
  readonly identified = new Map<string, JsonObject>()
  readonly root: SourceFile
  readonly #inRoot = new Map<string, unknown>()

  constructor(root: SourceFile) {
    this.root = root
    this.files.set(root.url.href, root)
  }

  /** The target of a reference that stands in `holder`, or `undefined`. */
  find(reference: string, holder: object): unknown {
    const base = this.bases.get(holder)
    const known = base ? undefined : this.#inRoot.get(reference)
    if (known !== undefined) return known
    const target = this.#lookUp(reference, base ?? { file: this.root })
    if (!base) this.#inRoot.set(reference, target)
    return target
  }

  /** The target of a reference, or an error that says why there is none. */
  resolve(reference: string, holder: object, key: string): unknown {
    const target = this.find(reference, holder)
    if (target !== undefined && target !== null) return target
    const [url] = splitReference(reference, (this.bases.get(holder)?.file ?? this.root).url)
    const failure = url && this.files.get(url.href)
    if (failure instanceof Error && failure.location) throw failure
    const reason = failure instanceof Error ? failure.message : 'Nothing is there.'
    const shown = reference.replace(/\/\/[^/]*@/, '//').replace(/^([^#?]*)\?[^#]*/, '$1')
    throw new DescriptionError(`cannot resolve ${key} "${shown}". ${reason}`, holder, key)
  }

  #lookUp(reference: string, { file, scope }: Base): unknown {
    const [location = ''] = reference.split('#')
    const [url, fragment] = splitReference(reference, file.url)
    const id =
      typeof scope?.$id === 'string' && URL.canParse(location, scope.$id)
        ? new URL(location, scope.$id).href
        : location
    const named = location ? (this.identified.get(id) ?? this.identified.get(location)) : undefined
    const other = url && this.files.get(url.href)
    const document = location
      ? (named ?? (other instanceof Error ? undefined : other?.value))
      : file.value
    if (document === undefined) return undefined
    if (fragment && !fragment.startsWith('/')) return this.identified.get(`#${fragment}`)

    // A schema that was written as a document of its own points from its own top.
    const local = !location && isObject(scope) && fragment ? follow(scope, fragment) : undefined
    if (typeof scope?.$id === 'string' && !location)
      return fragment ? (local ?? follow(document, fragment)) : scope
    return follow(document, fragment) ?? local
  }
}
