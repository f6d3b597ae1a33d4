/**
 * Text that is the same exactly for values that JSON Schema calls equal, whatever the order of
 * their keys. A property that is `undefined` counts as absent, as it is in JSON.
 */
export function fingerprint(value: unknown): string {
  return spell(value, fingerprint)
}

function spell(value: unknown, ofMember: (member: unknown) => string): string {
  if (Array.isArray(value)) return `[${value.map((item) => ofMember(item))}]`
  if (typeof value === 'bigint') return String(value)
  if (typeof value !== 'object' || value === null || value instanceof Date)
    return String(JSON.stringify(value))
  const properties = Object.entries(value).filter(([, member]) => member !== undefined)
  return `{${properties.map(([key, member]) => JSON.stringify(key) + ofMember(member)).sort()}}`
}

/** A fingerprint of this length is quicker to make again than to look up. */
const SHORT = 32

/**
 * Makes a `fingerprint` that stands a short name in for each big part, and remembers it. A keyword
 * on each level of a recursive value then reads every part once, not once for each level above it.
 */
export function createFingerprinter(): (value: unknown) => string {
  const byValue = new Map<unknown, string>()
  const byText = new Map<string, string>()
  const fingerprintOf = (value: unknown): string => {
    const known = byValue.get(value)
    if (known) return known
    const text = spell(value, fingerprintOf)
    if (text.length <= SHORT) return text
    const name = byText.get(text) ?? `#${byText.size}`
    byText.set(text, name)
    byValue.set(value, name)
    return name
  }
  return fingerprintOf
}
