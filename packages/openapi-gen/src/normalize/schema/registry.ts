import { basename } from 'node:path'
import type { Model } from '../../ir/api.ts'
import { getOrInsert } from '../../ir/graph.ts'
import { type RefSchema, UNKNOWN } from '../../ir/schema.ts'
import { findPaths } from '../../load/locate.ts'
import type { DocumentPath } from '../../load/provenance.ts'
import { isObject, type JsonObject } from '../../shared/json.ts'
import type { Reader } from '../reader.ts'
import type { Bindings } from './dynamic-scope.ts'

/** A model, with the schema object that it is read from. */
export interface Entry {
  model: Model
  raw: unknown
  reference: RefSchema
  /** Its key among the schemas or definitions, which a discriminator takes for its tag. */
  name?: string | undefined
  /** For a copy of a generic model: what its dynamic references lead to. */
  bindings?: Bindings | undefined
}

/** Keys that say nothing of what a schema is for: keywords, indexes and media types. */
const STRUCTURAL_KEY =
  /^(components|schemas?|definitions|\$defs|paths|properties|content|allOf|anyOf|oneOf|\d{1,2}|[\w*-]+\/[\w*.+-]+)$/

/** The key of a schema that stands among definitions. */
function definitionName({ keys }: DocumentPath): string | undefined {
  return /^(schemas|definitions|\$defs)$/.test(keys.at(-2) ?? '') ? keys.at(-1) : undefined
}

/** A title for a schema that has no name, from the last keys that lead to it: `Pet owner address`. */
function titleOf(path: DocumentPath, isRootFile: boolean): string {
  const { file, keys } = path
  // A definition in another file has a name of its own.
  const name = isRootFile ? undefined : definitionName(path)
  if (name !== undefined) return name
  const words = keys.filter(
    (key, index) => !STRUCTURAL_KEY.test(key) || keys[index - 1] === 'properties',
  )
  const fileName = basename(file.url.pathname).replace(/\.\w+$/, '')
  return (words.length ? words.slice(-4) : [fileName]).join(' ')
}

/** The schemas that become models: the listed ones, and any that a reference leads to. */
export class Registry {
  /** By id, in the order of discovery. */
  readonly entries = new Map<string, Entry>()
  readonly #byRaw = new Map<unknown, Entry>()
  readonly #byName = new Map<string, Entry>()
  readonly #copies = new Map<string, Entry>()
  readonly #reader: Reader

  constructor(reader: Reader) {
    this.#reader = reader
    const listed = Object.entries(reader.components('schemas'))
    for (const [name, raw] of listed) this.#byName.set(name, this.#add(raw, name, true))

    // With `Pet: { $ref: './pet.yaml' }`, the schema in that file itself becomes the model `Pet`.
    for (const entry of this.#byName.values()) {
      const { raw } = entry
      const isPointer =
        isObject(raw) && Object.keys(raw).length === 1 && typeof raw.$ref === 'string'
      const target = isPointer && !String(raw.$ref).startsWith('#') ? reader.target(raw) : undefined
      if (!isObject(target) || this.#byRaw.has(target)) continue
      entry.raw = target
      this.#byRaw.set(target, entry)
    }
  }

  #add(raw: unknown, title: string, isListed: boolean, bindings?: Bindings): Entry {
    const id = String(this.entries.size)
    const entry: Entry = {
      model: { id, title, isListed, schema: UNKNOWN },
      raw,
      reference: { kind: 'ref', id },
      bindings,
    }
    this.entries.set(id, entry)
    if (isObject(raw) && !bindings) this.#byRaw.set(raw, entry)
    return entry
  }

  /** The model of a schema object, made now if it has none. Without a title its place names it. */
  entryFor(raw: JsonObject, title = ''): Entry {
    return this.#byRaw.get(raw) ?? this.#add(raw, title, false)
  }

  /** The copy of a generic model in which dynamic references lead to the given schemas. */
  copyFor(raw: JsonObject, bindings: Bindings): Entry {
    const idOf = (schema: JsonObject) => this.entryFor(schema).model.id
    const genericId = idOf(raw)
    const bound = [...bindings].map(([name, schema]) => `${idOf(schema)}#${name}`)
    const key = [genericId, ...bound.sort()].join()
    return getOrInsert(this.#copies, key, () => this.#add(raw, '', false, bindings))
  }

  /** The entry of a model id that this registry has given out. */
  get(id: string): Entry {
    return this.entries.get(id) as Entry
  }

  /** The listed model of this name. */
  named(name: string): Entry | undefined {
    return this.#byName.get(name)
  }

  /** The tag value of a model that no mapping names. */
  tagNameOf(id: string): string {
    const { name, model } = this.get(id)
    return name ?? model.title
  }

  /** Names the models that still lack a title. */
  completeTitles(): void {
    const { description } = this.#reader
    const untitled = [...this.entries.values()].filter(
      ({ model }) => !model.isListed && !model.title,
    )
    const paths = findPaths(
      description,
      untitled.map(({ raw }) => raw as object),
    )
    for (const entry of untitled) {
      const path = paths.get(entry.raw as object)
      entry.model.title = path ? titleOf(path, path.file === description.root) : 'Schema'
      entry.name = path && definitionName(path)
    }
    for (const copy of this.#copies.values()) {
      const { model, name } = this.entryFor(copy.raw as JsonObject)
      const bound = [...(copy.bindings?.values() ?? [])].map(
        (raw) => this.entryFor(raw).model.title,
      )
      copy.model.title = `${model.title} of ${bound.join(' ')}`
      copy.name = name ?? model.title
    }
  }
}
