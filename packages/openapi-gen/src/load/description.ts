import { isObject, type JsonObject } from '../shared/json.ts'
import { DescriptionError, type GenerateError, type Warning } from '../shared/problems.ts'
import { ExactIntegers } from './exact-integers.ts'
import { followPointer, followStep } from './pointer.ts'
import { Provenance } from './provenance.ts'
import type { SourceFile } from './source-file.ts'

/**
 * A file, or a schema with an `$id`: what anchors belong to, and what references start from.
 * https://json-schema.org/draft/2020-12/json-schema-core#name-base-uri-anchors-and-derefe
 */
export interface Resource {
  file: SourceFile
  value: unknown
  /** From `$id` or `$self`, or else the file's own. */
  url: URL
  anchors: Map<string, JsonObject>
  /** The resource that this one stands in. */
  outer?: Resource | undefined
}

/** Where a reference stands. */
export interface Scope {
  resource: Resource
  /** The nearest schema with definitions of its own. */
  definer?: JsonObject | undefined
  /** The component, or the schema written in place, that holds a nested pointer. */
  outermostSchema?: object | undefined
}

/**
 * .NET 9 writes a pointer that starts from the enclosing schema after this prefix, as in
 * `#/components/schemas/#/properties/tags/items`.
 */
export const NESTED_POINTER = '#/components/schemas/#'

/** A URL without its fragment, or nothing if the text is not one. */
export function resolveUrl(reference: string, base: URL): URL | undefined {
  if (!URL.canParse(reference, base.href)) return undefined
  const url = new URL(reference, base)
  url.hash = ''
  if (url.protocol !== 'file:') return url
  // Otherwise one file would have endless names, and be read once for each.
  url.search = ''
  url.pathname = url.pathname.replace(/\/{2,}/g, '/')
  return url
}

/** A reference as messages give it: without a user and password, or a query, which may hold a token. */
function withoutCredentials(reference: string): string {
  return reference.replace(/\/\/[^/]*@/, '//').replace(/^([^#?]*)\?[^#]*/, '$1')
}

/** Whether two URLs are on the same server, or both on this machine. */
export function isSameSite(first: URL, second: URL): boolean {
  return first.protocol === second.protocol && first.host === second.host
}

/**
 * A description's files, read as one document. They are not merged: each object stays in its file,
 * so that a message can name the line, and a reference that nothing needs cannot fail the run.
 */
export class Description {
  /** By URL. A file that could not be loaded has the reason instead. */
  readonly files = new Map<string, SourceFile | GenerateError>()
  /**
   * The scope of each resource's top, and of each object with a reference or an anchor. A reference
   * whose scope is simply the root file has no entry.
   */
  readonly scopes = new WeakMap<object, Scope>()
  /** Resources by their `$id` or `$self`, both as written and as a full URL. */
  readonly identified = new Map<string, Resource>()
  /** What loading has to say, such as an overlay's action that matched nothing. */
  readonly warnings: Warning[]
  /** The overlays that have been applied, in their order. */
  readonly overlays: SourceFile[]
  readonly provenance: Provenance
  readonly root: SourceFile
  /** The targets of the references that have no entry in `scopes`. Most references repeat. */
  readonly #rootTargets = new Map<string, unknown>()
  readonly #integers = new ExactIntegers(this)

  /** `earlier` is the same description before its files were changed. */
  constructor(root: SourceFile, earlier?: Description) {
    this.root = root
    this.files.set(root.url.href, root)
    this.warnings = earlier?.warnings ?? []
    this.overlays = earlier?.overlays ?? []
    this.provenance = earlier?.provenance ?? new Provenance()
  }

  /** The files that could be read. */
  get loadedFiles(): SourceFile[] {
    return [...this.files.values()].filter((file): file is SourceFile => !(file instanceof Error))
  }

  /** The target of a reference that stands in `holder`, or `undefined`. */
  find(reference: string, holder: object): unknown {
    const scope = this.scopes.get(holder)
    if (scope) return this.#lookUp(reference, holder)
    const target = this.#rootTargets.get(reference) ?? this.#lookUp(reference, holder)
    this.#rootTargets.set(reference, target)
    return target
  }

  /** The target of a reference, or an error that says why there is none. */
  resolve(reference: string, holder: object, key: string): unknown {
    const target = this.find(reference, holder)
    if (target !== undefined && target !== null) return target
    const failure = this.urlsOf(reference, holder)
      .map(({ href }) => this.files.get(href))
      .find((file) => file !== undefined)
    if (failure instanceof Error && failure.location) throw failure
    const reason = failure instanceof Error ? failure.message : 'Nothing is there.'
    const shown = withoutCredentials(reference)
    throw new DescriptionError(`cannot resolve ${key} "${shown}". ${reason}`, holder, key)
  }

  /** The nearest schema with an `$id` around a reference or an anchor, or else the top of its file. */
  resourceOf(holder: object): object {
    return Object(this.#scopeOf(holder).resource.value)
  }

  /** The file that a reference stands in. */
  fileOf(holder: object): SourceFile {
    return this.#scopeOf(holder).resource.file
  }

  /** The file that a reference names, if that has been read. */
  fileBehind(reference: string, holder: object): SourceFile | undefined {
    if (reference === '' || reference.startsWith('#')) return this.fileOf(holder)
    return this.urlsOf(reference, holder)
      .map(({ href }) => this.files.get(href))
      .find((file): file is SourceFile => file !== undefined && !(file instanceof Error))
  }

  /**
   * Where the file that a reference names may be, the likeliest first. An `$id` or a `$self` on
   * another site mostly says where the files were published, while they lie side by side here.
   */
  urlsOf(reference: string, holder: object): URL[] {
    if (reference === '' || reference.startsWith('#')) return []
    const { url, file } = this.#scopeOf(holder).resource
    const bases = isSameSite(url, file.url) ? [url, file.url] : [file.url, url]
    if (file.compiled) bases.push(file.compiled.outputUrl)
    return [...new Set(bases)]
      .flatMap((base) => resolveUrl(reference, base) ?? [])
      .filter(({ protocol }) => protocol !== 'file:' || file.url.protocol === 'file:')
  }

  /** The digits of an integer as they were written, if parsing has rounded them. */
  exactInteger(holder: object, key: string): bigint | undefined {
    return this.#integers.at(holder, key)
  }

  #scopeOf(holder: object): Scope {
    return this.scopes.get(holder) ?? (this.scopes.get(Object(this.root.value)) as Scope)
  }

  #resourceAt(location: string, holder: object): Pick<Resource, 'value' | 'anchors'> | undefined {
    const url = resolveUrl(location, this.#scopeOf(holder).resource.url)
    const named = this.identified.get(url?.href ?? location) ?? this.identified.get(location)
    if (named) return named
    for (const { href } of this.urlsOf(location, holder)) {
      const file = this.files.get(href)
      if (file === undefined || file instanceof Error) continue
      return this.scopes.get(Object(file.value))?.resource ?? { ...file, anchors: new Map() }
    }
    return undefined
  }

  /** .NET moves nested schemas into components after it has written the pointer through them. */
  #followNested(pointer: string, schema: unknown): unknown {
    let value = schema
    for (const step of pointer.split('/').slice(1)) {
      const moved = isObject(value) && typeof value.$ref === 'string' ? value.$ref : undefined
      value = followStep(moved ? followPointer(this.root.value, moved) : value, step)
    }
    return value
  }

  #lookUp(reference: string, holder: object): unknown {
    const { resource, definer, outermostSchema } = this.#scopeOf(holder)
    const [location = '', ...rest] = reference.split('#')
    const fragment = rest.join('#')
    const isAnchor = fragment !== '' && !fragment.startsWith('/')
    const within = ({ value, anchors }: Pick<Resource, 'value' | 'anchors'>): unknown =>
      isAnchor ? anchors.get(fragment) : followPointer(value, fragment)
    if (location) {
      const other = this.#resourceAt(location, holder)
      return other && within(other)
    }
    // Many authors add an `$id` and still point from the top of the file.
    for (let current: Resource | undefined = resource; current; current = current.outer) {
      const target = within(current)
      if (target !== undefined) return target
    }
    if (reference.startsWith(NESTED_POINTER))
      return this.#followNested(reference.slice(NESTED_POINTER.length), outermostSchema)
    // A schema that was written as a document of its own points from its own top.
    return isAnchor ? undefined : followPointer(definer, fragment)
  }
}
