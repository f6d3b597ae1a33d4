// For code that stays synchronous unless a schema or a validator is asynchronous.

export type MaybePromise<Value> = Value | Promise<Value>

/** `Promise.then`, but at once if the value is no promise. */
export function andThen<Value, Result>(
  value: MaybePromise<Value>,
  next: (value: Value) => MaybePromise<Result>,
): MaybePromise<Result> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** `Promise.all`, but at once if nothing is pending. */
export function all<Value>(values: MaybePromise<Value>[]): MaybePromise<Value[]> {
  const isPending = values.some((value) => value instanceof Promise)
  return isPending ? Promise.all(values) : (values as Value[])
}
