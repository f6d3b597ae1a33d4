// Values as TanStack Query can hash them: JSON data that differs whenever the request would.

import { memoize } from '../contracts/memoize.ts'
import { bytesOf, isBytes, isEncoded, isInstance, tagOf } from '../request/host.ts'
import { isPropertyBag, unwrap } from '../request/plain-data.ts'
import { randomDigits } from '../request/text.ts'

const SECRET_NAME =
  /token|secret|passw|passphrase|credential|authori[sz]ation|signature|key$|^(auth|jwt|pwd|sig)$/i

/** Stands for what cannot be read at once, such as a Blob. It is random, as keys get persisted. */
const identityOf = memoize((value: object) => `${tagOf(value)} ${randomDigits()}`)

/** 64 bits of FNV-1a: enough to keep two values apart without holding either. */
function hash(units: Iterable<number>): string {
  let state = 0xcbf29ce484222325n
  for (const unit of units) state = BigInt.asUintN(64, (state ^ BigInt(unit)) * 0x100000001b3n)
  return state.toString(36)
}

/** A short stand-in for a value. */
export function digest(value: unknown): string {
  const text = JSON.stringify(toKeyData(value, false)) ?? ''
  return hash(Array.from(text, (character) => character.codePointAt(0) as number))
}

/** Pairs as an object that lists the values of each name. */
export function grouped(pairs: Iterable<[string, unknown]>): Record<string, unknown[]> {
  const groups = new Map<string, unknown[]>()
  for (const [name, value] of pairs) groups.set(name, [...(groups.get(name) ?? []), value])
  return Object.fromEntries(groups)
}

/** A value as JSON data with sorted keys, so that parts of it can be matched. */
export function toKeyData(given: unknown, hidesSecrets = true, ancestors: unknown[] = []): unknown {
  const inner = (member: unknown): unknown => toKeyData(member, hidesSecrets, [...ancestors, given])
  // JSON has no bigint, and writes NaN as null.
  if (typeof given === 'bigint' || (typeof given === 'number' && !Number.isFinite(given))) {
    return { [`~${typeof given}`]: String(given) }
  }
  if (typeof given !== 'object' || given === null) return given
  if (isBytes(given)) return { '~bytes': hash(bytesOf(given)) }
  const isForm = isInstance(given, 'URLSearchParams') || isInstance(given, 'FormData')
  if (isForm && Symbol.iterator in given) {
    const kind = isInstance(given, 'FormData') ? '~multipart' : '~form'
    return { [kind]: inner(grouped(given)) }
  }

  const value = unwrap(given)
  if (typeof value !== 'object' || value === null) return inner(value)
  const isReadable = Array.isArray(value) || (isPropertyBag(value) && !isEncoded(value))
  if (!isReadable || ancestors.includes(given)) return { '~object': identityOf(given) }
  if (Array.isArray(value)) return value.map(inner)

  const entries = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([name, member]) => [
      name,
      hidesSecrets && SECRET_NAME.test(name) ? digest(member) : inner(member),
    ])
  return Object.fromEntries(entries)
}
