// Text helpers that need neither `TextEncoder` nor `crypto`, which some hosts lack.

/** Text as UTF-8. */
export function utf8Bytes(text: string): Uint8Array<ArrayBuffer> {
  const octets = encodeURIComponent(text).match(/%..|./g) ?? []
  return Uint8Array.from(octets, (octet) =>
    octet.length > 1 ? Number.parseInt(octet.slice(1), 16) : octet.charCodeAt(0),
  )
}

/** 128 random bits as digits. They cannot be guessed where the host has `crypto`. */
export function randomDigits(): string {
  const numbers = new Uint32Array(4).map(() => Math.random() * 2 ** 32)
  return (globalThis.crypto?.getRandomValues?.(numbers) ?? numbers).join('')
}

/** One name or value of a query or a form as text. A broken escape stays as it is. */
export function decodeField(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll('+', ' '))
  } catch {
    return text
  }
}

/** The pairs of a query, each with its `name=value` text as it was written. */
export function parseQuery(query: string): { name: string; value: string; text: string }[] {
  const pairs = query.replace(/^\?/, '').split('&').filter(Boolean)
  return pairs.map((text) => {
    const [name = '', ...value] = text.split('=')
    return { name: decodeField(name), value: decodeField(value.join('=')), text }
  })
}
