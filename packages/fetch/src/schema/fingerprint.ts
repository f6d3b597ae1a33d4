/**
 * Text that is the same exactly for values that JSON Schema calls equal, whatever the order of
 * their keys. A property that is `undefined` counts as absent, as it is in JSON.
 */
export function fingerprint(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(fingerprint)}]`
  if (typeof value === 'bigint') return String(value)
  if (typeof value !== 'object' || value === null || value instanceof Date)
    return String(JSON.stringify(value))
  const properties = Object.entries(value).filter(([, member]) => member !== undefined)
  return `{${properties.map(([key, member]) => JSON.stringify(key) + fingerprint(member)).sort()}}`
}
