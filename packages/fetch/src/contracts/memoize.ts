/** A `Map` or a `WeakMap`. */
interface Cache<Key, Value> {
  get(key: Key): Value | undefined
  has(key: Key): boolean
  set(key: Key, value: Value): unknown
}

/** The value under a key, which is created and stored if there is none yet. */
export function getOrCreate<Key, Value>(
  cache: Cache<Key, Value>,
  key: Key,
  create: (key: Key) => NoInfer<Value>,
): Value {
  const known = cache.get(key)
  if (known !== undefined || cache.has(key)) return known as Value
  const value = create(key)
  cache.set(key, value)
  return value
}

/** Makes a function compute its result once for each object. */
export function memoize<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>()
  return (key) => getOrCreate(cache, key, compute)
}
