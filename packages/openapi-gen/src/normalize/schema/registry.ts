import { basename } from 'node:path'
import type { Model } from '../../ir/api.ts'
import { type RefSchema, UNKNOWN } from '../../ir/schema.ts'
import { isObject, type JsonObject } from '../../json.ts'
import { type DocumentPath, findPaths } from '../../load/locate.ts'
import type { Reader } from '../reader.ts'

/** A model, with the schema object that it is read from. */
export interface Entry {
  model: Model
  raw: unknown
  reference: RefSchema
}

const STRUCTURE =
  /^(components|schemas?|definitions|\$defs|paths|properties|content|allOf|anyOf|oneOf|\d{1,2}|[\w*-]+\/[\w*.+-]+)$/

/** Words for a schema that has no name, from the keys that lead to it. */
function titleOf({ file, keys }: DocumentPath, isRootFile: boolean): string {
  const [parent, last] = keys.slice(-2)
  // A definition in another file has a name of its own.
  if (!isRootFile && last !== undefined && /^(schemas|definitions|\$defs)$/.test(parent ?? ''))
    return last
  const words = keys.filter(
    (key, index) => !STRUCTURE.test(key) || keys[index - 1] === 'properties',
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
  readonly #reader: Reader

  constructor(reader: Reader) {
    this.#reader = reader
    const listed = Object.entries(reader.components('schemas'))
    for (const [name, raw] of listed) this.#byName.set(name, this.#add(raw, name, true))

    // A name that only points into another file names the schema there.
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

  #add(raw: unknown, title: string, isListed: boolean): Entry {
    const id = String(this.entries.size)
    const entry: Entry = {
      model: { id, title, isListed, schema: UNKNOWN },
      raw,
      reference: { kind: 'ref', id },
    }
    this.entries.set(id, entry)
    if (isObject(raw)) this.#byRaw.set(raw, entry)
    return entry
  }

  /** The model of a schema object, made now if it has none. Without a title its place names it. */
  entryFor(raw: JsonObject, title = ''): Entry {
    return this.#byRaw.get(raw) ?? this.#add(raw, title, false)
  }

  /** The listed model of this name. */
  named(name: string): Entry | undefined {
    return this.#byName.get(name)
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
    for (const { model, raw } of untitled) {
      const path = paths.get(raw as object)
      model.title = path ? titleOf(path, path.file === description.root) : 'Schema'
    }
  }
}
