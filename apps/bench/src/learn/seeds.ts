import type { Recording } from './recordings.ts'

/** A recording with one wrong value in its response. */
export interface Seeded {
  recording: Recording
  path: string[]
}

/** A generator of numbers from 0 to 1 that gives the same ones in each run. */
function randomNumbers(seed: number): () => number {
  let state = seed
  return () => {
    state = (state * 48271) % 2147483647
    return state / 2147483647
  }
}

function pathsIn(value: unknown, path: string[] = []): string[][] {
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value).flatMap(([key, member]) => [
    [...path, key],
    ...pathsIn(member, [...path, key]),
  ])
}

/** Each makes a value wrong in its own way. `undefined` leaves the member out. */
const SPOILERS: ((value: unknown) => unknown)[] = [
  () => undefined,
  () => null,
  (value) => (typeof value === 'string' ? 12345 : 'wrong'),
  (value) => (typeof value === 'string' ? 'wrong' : [[1.5]]),
]

/** Copies of a recording, each with one member of its response spoiled. */
export function seeded(original: Recording, count: number, seed: number): Seeded[] {
  const random = randomNumbers(seed * 7919 + 1)
  const paths = pathsIn(original.body)
  return Array.from({ length: Math.min(count, paths.length) }, (_, index) => {
    const path = paths[Math.floor(random() * paths.length)] as string[]
    const body = structuredClone(original.body)
    const holder = Object(path.slice(0, -1).reduce((value, key) => Object(value)[key], body))
    const key = path.at(-1) as string
    holder[key] = SPOILERS[index % SPOILERS.length]?.(holder[key])
    return { recording: { ...original, body }, path }
  })
}
