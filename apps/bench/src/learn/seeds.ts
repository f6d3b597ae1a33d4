import { valueAt } from '../json.ts'
import { MODULUS, randomIntegers } from '../random.ts'
import type { Recording } from './recordings.ts'

/** A recording with one wrong value in its response. */
export interface Seeded {
  recording: Recording
  path: string[]
}

function pathsIn(value: unknown, path: string[] = []): string[][] {
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value).flatMap(([key, member]) => [
    [...path, key],
    ...pathsIn(member, [...path, key]),
  ])
}

/** Each makes a value wrong in its own way. `undefined` leaves the member out. */
const CORRUPTIONS: ((value: unknown) => unknown)[] = [
  () => undefined,
  () => null,
  (value) => (typeof value === 'string' ? 12345 : 'wrong'),
  (value) => (typeof value === 'string' ? 'wrong' : [[1.5]]),
]

/** Copies of a recording, each with one member of its response made wrong. */
export function seeded(original: Recording, count: number, seed: number): Seeded[] {
  // Seeds that are close would start with almost the same number.
  const random = randomIntegers(seed * 7919 + 1)
  const paths = pathsIn(original.body)
  return Array.from({ length: Math.min(count, paths.length) }, (_, index) => {
    const path = paths[Math.floor((random() / MODULUS) * paths.length)] as string[]
    const body = structuredClone(original.body)
    const holder = Object(valueAt(body, path.slice(0, -1)))
    const key = path.at(-1) as string
    holder[key] = CORRUPTIONS[index % CORRUPTIONS.length]?.(holder[key])
    return { recording: { ...original, body }, path }
  })
}
