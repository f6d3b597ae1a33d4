/** The parts of a request's URL, as they were sent. */
export interface Target {
  path: string
  /** Without its `?`. */
  search: string
}

/** Splits an absolute URL, as a `Request` has it, at a fraction of the cost of `new URL`. */
export function targetOf(url: string): Target {
  const hash = url.indexOf('#')
  const rest = url.slice(url.indexOf('/', url.indexOf('//') + 2), hash < 0 ? undefined : hash)
  const mark = rest.indexOf('?')
  return mark < 0
    ? { path: rest, search: '' }
    : { path: rest.slice(0, mark), search: rest.slice(mark + 1) }
}
