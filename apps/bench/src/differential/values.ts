import { sample } from 'openapi-sampler'
import { isObject, type Json } from '../json.ts'
import { randomIntegers } from '../random.ts'

const MUTATIONS = 12
const REPLACEMENTS = [
  null,
  true,
  0,
  -1,
  1.5,
  1e9,
  '',
  'x',
  '1',
  'x'.repeat(300),
  [],
  [null],
  ['x', 'x'],
  {},
  { x: 1 },
]

/** Every object and array in a value, with each of its keys. */
function slotsOf(value: unknown): [Json, string][] {
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value).flatMap(([key, member]) => [
    [value as Json, key] as [Json, string],
    ...slotsOf(member),
  ])
}

function mutate(value: unknown, pick: <Item>(items: readonly Item[]) => Item): unknown {
  const root = { value: structuredClone(value) }
  const [holder, key] = pick(slotsOf(root))
  const member = holder[key]
  const change = pick(['replace', 'replace', 'remove', 'add'])
  if (change === 'remove' && holder !== root && !Array.isArray(holder)) delete holder[key]
  else if (change === 'add' && isObject(member)) member.unlisted = pick(REPLACEMENTS)
  else if (change === 'add' && Array.isArray(member)) member.push(member[0] ?? 0)
  else holder[key] = pick(REPLACEMENTS)
  return root.value
}

/** A schema's examples, values from a sampler that is not ours, and seeded mutations of them all. */
export function valuesFor(schema: Json, document: Json): unknown[] {
  const random = randomIntegers(1)
  const pick = <Item>(items: readonly Item[]): Item => items[random() % items.length] as Item
  const sampled = [true, false].flatMap((skipNonRequired) => {
    try {
      return [sample(schema, { skipNonRequired, quiet: true, maxSampleDepth: 2 }, document)]
    } catch {
      return []
    }
  })
  const examples = [schema.example, ...(Array.isArray(schema.examples) ? schema.examples : [])]
  const seeds = [...examples, ...sampled]
    .filter((value) => value !== undefined)
    .map((value) => JSON.parse(JSON.stringify(value)))
  const mutated = seeds.length
    ? Array.from({ length: MUTATIONS }, () => mutate(pick(seeds), pick))
    : []
  return [...seeds, ...mutated]
}
