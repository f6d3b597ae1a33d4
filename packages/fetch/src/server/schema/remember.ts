/** Makes a function work out its result once for each object. */
export function remember<Key extends object, Value>(
  find: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, { value: Value }>()
  return (key) => {
    const entry = known.get(key)
    if (entry) return entry.value
    const value = find(key)
    known.set(key, { value })
    return value
  }
}
