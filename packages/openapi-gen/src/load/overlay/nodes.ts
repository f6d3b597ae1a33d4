// To an overlay, a reference to another file stands for what it leads to. So a description in many
// files is mended as if it were one, while each object stays in its file.
import { spendWork } from '../../shared/budget.ts'
import { isObject, type JsonObject, memberOf } from '../../shared/json.ts'
import type { Description } from '../description.ts'
import type { SourceFile } from '../source-file.ts'

/** A value, and where it stands. */
export interface Node {
  value: unknown
  file: SourceFile
  /** Absent at the top of a file. */
  slot?: { holder: JsonObject; key: string; parent: Node }
}

export const isContainer = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null

/** The member of a node under a key, which need not exist yet. */
export function childOf(parent: Node, key: string): Node {
  const holder = parent.value as JsonObject
  return { value: memberOf(holder, key), file: parent.file, slot: { holder, key, parent } }
}

/** A description as a tree of nodes, seen from one of its files. */
export class NodeTree {
  readonly top: Node
  readonly hasOtherFiles: boolean
  readonly #description: Description

  constructor(description: Description, file: SourceFile) {
    this.top = { value: file.value, file }
    this.hasOtherFiles = description.files.size > 1
    this.#description = description
  }

  /** A node, and after it each object in another file that it stands for. */
  layersOf(node: Node): Node[] {
    const layers = [node]
    for (const { value } of layers) {
      if (!this.hasOtherFiles || !isObject(value) || typeof value.$ref !== 'string') break
      const file = this.#description.fileBehind(value.$ref, value)
      const target = this.#description.find(value.$ref, value)
      const isNew = isObject(target) && layers.every((layer) => layer.value !== target)
      if (file && file !== this.top.file && isNew) layers.push({ value: target, file })
    }
    return layers
  }

  /** A member of a node or of what it stands for, if there is one. */
  member(node: Node, key: string): Node | undefined {
    const layer = this.layersOf(node).find(({ value }) => memberOf(value, key) !== undefined)
    return layer && childOf(layer, key)
  }

  keysOf(node: Node): string[] {
    if (!isContainer(node.value)) return []
    return [...new Set(this.layersOf(node).flatMap(({ value }) => Object.keys(Object(value))))]
  }

  /** The objects and arrays in and below some nodes, each once. */
  descendantsOf(nodes: readonly Node[]): Node[] {
    const found = new Map<unknown, Node>()
    const add = (node: Node | undefined): void => {
      if (node && isContainer(node.value) && !found.has(node.value)) found.set(node.value, node)
    }
    nodes.forEach(add)
    for (const node of found.values())
      for (const key of this.keysOf(node)) add(this.member(node, key))
    spendWork(Math.floor(found.size / 8))
    return [...found.values()]
  }
}
