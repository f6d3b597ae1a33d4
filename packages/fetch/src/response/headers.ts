interface Kinds {
  string: string
  number: number
  boolean: boolean
  bigint: bigint
}

type Kind = keyof Kinds | `${keyof Kinds}[]`

type ValueOf<Of> = Of extends `${infer Item}[]` ? ValueOf<Item>[] : Kinds[Of & keyof Kinds]

function parse(text: string, kind: string): unknown {
  if (kind.endsWith('[]')) {
    const items = text.split(',').map((item) => parse(item.trim(), kind.slice(0, -2)))
    return items.includes(undefined) ? undefined : items
  }
  if (kind === 'number') return text && Number.isFinite(Number(text)) ? Number(text) : undefined
  if (kind === 'bigint') return /^-?\d+$/.test(text) ? BigInt(text) : undefined
  if (kind === 'boolean') return /^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined
  return text
}

/**
 * Reads response headers for `def_response_headers`. One that is missing, hidden by CORS or of
 * another kind is left out: it never fails the call.
 * @example def_response_headers(typedHeaders({ 'X-Total': 'number', ETag: 'string' }))
 */
export function typedHeaders<const Declared extends Readonly<Record<string, Kind>>>(
  declared: Declared,
): (headers: Headers) => { -readonly [Name in keyof Declared]?: ValueOf<Declared[Name]> } {
  return (headers) => {
    const values = Object.entries(declared).map(([name, kind]) => {
      const text = headers.get(name)
      return [name, text === null ? undefined : parse(text, kind)]
    })
    return Object.fromEntries(values.filter(([, value]) => value !== undefined))
  }
}
