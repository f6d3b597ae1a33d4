import type { NodeInfo } from '../client/unit.ts'
import type { CallInput } from '../contracts/options.ts'
import { mergeHeaders } from '../request/headers.ts'
import { baseUrlOf } from '../request/path.ts'
import { isStructured } from '../request/values.ts'

const SECRET_NAME =
  /^(key|.*(api|access|private|secret)[-_]?key|(access|auth|id|refresh|session)?[-_]?token|.*secret|.*password)$/i

/** 64 bits of FNV-1a: enough to keep two values apart without holding either. */
function digest(value: unknown): string {
  let hash = 0xcbf29ce484222325n
  for (const byte of new TextEncoder().encode(JSON.stringify(plain(value, false)))) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n)
  }
  return hash.toString(36)
}

/** A value as JSON data with sorted keys, so that TanStack Query can hash it and match parts of it. */
function plain(value: unknown, hidesSecrets = true): unknown {
  if (typeof value === 'bigint') return String(value)
  if (value instanceof Date) return value.toJSON()
  if (!isStructured(value)) return value
  if (value instanceof URLSearchParams) {
    const names = [...new Set(value.keys())]
    return plain(Object.fromEntries(names.map((name) => [name, value.getAll(name)])), hidesSecrets)
  }
  if (Array.isArray(value)) return value.map((item) => plain(item, hidesSecrets))
  const entries = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([name, member]) => [
      name,
      hidesSecrets && SECRET_NAME.test(name) ? digest(member) : plain(member, hidesSecrets),
    ])
  return Object.fromEntries(entries)
}

/**
 * The base URL, the tree keys, and for a call, what decides its answer. Keys get logged and
 * persisted, so headers, cookies and values named like a secret are there only as a digest.
 */
export function keyOf({ config, keys }: NodeInfo, input?: CallInput): unknown[] {
  const [base = '', baseQuery] = baseUrlOf(config).split('?')
  const origin = base.replace(/\/\/[^/]*@/, '//').replace(/\/$/, '')
  const prefix = [baseQuery ? `${origin}?${digest(baseQuery)}` : origin, ...keys]
  if (!input) return prefix

  const { params, query, body, cookies } = input
  const headers = mergeHeaders(input.options?.headers, input.headers)
  const call = {
    params,
    query: typeof query === 'string' ? new URLSearchParams(query) : query,
    body,
    headers: Object.keys(headers).length ? digest(headers) : undefined,
    cookies: cookies ? digest(cookies) : undefined,
  }
  return [...prefix, plain(call)]
}
