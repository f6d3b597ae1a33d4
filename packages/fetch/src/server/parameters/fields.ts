// The values that were sent under one name, or under names that add keys to it: `a[b][0]`.
import { isJsonType } from '../../contracts/media-type.ts'
import { getOrCreate } from '../../contracts/memoize.ts'
import { type Part, partText, toFile } from '../body/multipart.ts'
import { tooDeep } from '../limits.ts'
import { type ExpectedShape, mayBeScalar, mayBeStructured } from '../schema/shape.ts'
import { fromItem } from './delimited.ts'
import { fromJson, fromText, isWholeValue, type Source } from './text.ts'

/** Decoded text, or a part of a multipart body. */
export type Item = string | Part

/** A part as text, unless it is a file or says that it is JSON. */
function openPart(part: Part, shape: ExpectedShape, source: Source): { value: unknown } | string {
  const { kinds } = shape
  const isJson = isJsonType(part.type) && !kinds.has('string') && !kinds.has('file')
  // curl sends JSON from a file with that file's name, and others send a file without one.
  const isFile =
    part.filename === undefined
      ? kinds.has('file') && !kinds.has('string')
      : !(isJson && mayBeStructured(shape))
  if (isFile) return { value: toFile(part) }
  return isJson ? { value: fromJson(part.name, partText(part), shape, source) } : partText(part)
}

function fromOne(
  item: Item,
  shape: ExpectedShape,
  source: Source,
  inner: readonly string[],
): unknown {
  const opened = typeof item === 'string' ? item : openPart(item, shape, source)
  return typeof opened === 'string' ? fromItem(opened, shape, inner, source) : opened.value
}

/** Whether the only item under a name is the value itself, and not a list of one. */
function standsAlone(item: Item, shape: ExpectedShape, source: Source): boolean {
  if (!shape.kinds.has('array')) return true
  const isJson = typeof item !== 'string' && isJsonType(item.type)
  if (typeof item !== 'string' && item.filename !== undefined && !isJson) return mayBeScalar(shape)
  const text = typeof item === 'string' ? item : partText(item)
  // Some clients send a whole array as JSON.
  const { kinds } = shape.member(0)
  const cannotBeItem = !kinds.has('array') && !kinds.has('file') && (isJson || kinds.has('object'))
  if (cannotBeItem && /^\s*\[/.test(text)) return true
  if (shape.kinds.has('object') && shape.accepts(fromText(text, shape, source))) return true
  return isWholeValue(text, shape, source)
}

/** The value of the items under one name. Where one is expected, several stay a list, and are refused. */
export function fromItems(
  items: readonly Item[],
  shape: ExpectedShape,
  source: Source,
  innerDelimiters: readonly string[] = [],
): unknown {
  const [first] = items as [Item]
  if (items.length === 1 && standsAlone(first, shape, source))
    return fromOne(first, shape, source, [])
  return items.map((item, index) => fromOne(item, shape.member(index), source, innerDelimiters))
}

/** What was sent at one place in a nested value. */
interface Node {
  items: Item[]
  /** Its name ended in `[]`. */
  isList: boolean
  members: Map<string, Node>
}

const createNode = (): Node => ({ items: [], isList: false, members: new Map() })

function fromNode({ items, isList, members }: Node, shape: ExpectedShape, source: Source): unknown {
  if (members.size === 0) {
    if (!isList) return fromItems(items, shape, source)
    return items.map((item, index) => fromOne(item, shape.member(index), source, []))
  }
  const entries = [...members]
  const { kinds } = shape
  const isArray =
    (kinds.has('array') || !kinds.has('object')) && entries.every(([key]) => /^\d+$/.test(key))
  if (!isArray) {
    return Object.fromEntries(
      entries.map(([key, node]) => [key, fromNode(node, shape.member(key), source)]),
    )
  }
  // An index gives only the order, so that `a[999999999]` makes no array of that length.
  return entries
    .sort(([a], [b]) => Number(a) - Number(b))
    .map(([, node], index) => fromNode(node, shape.member(index), source))
}

/** The value of the items whose names add keys in brackets to `name`. */
export function fromBrackets(
  name: string,
  named: Iterable<[name: string, items: readonly Item[]]>,
  shape: ExpectedShape,
  source: Source,
): unknown {
  const root = createNode()
  for (const [fullName, items] of named) {
    const keys = fullName.slice(name.length + 1, -1).split('][')
    if (keys.length > source.depth) throw tooDeep(source.part, source.depth, [name])
    const isList = keys.at(-1) === ''
    let node = root
    for (const key of isList ? keys.slice(0, -1) : keys) {
      node = getOrCreate(node.members, key, createNode)
    }
    node.isList ||= isList
    node.items = node.items.concat(items)
  }
  return fromNode(root, shape, source)
}
