import { unescape as percentDecode } from 'node:querystring'
import { fileURLToPath } from 'node:url'

/** The TypeSpec file that a run starts from. */
export interface Entry {
  path: string
  /** What follows a `#`, as in `main.tsp#Billing@v1`: the service and the version to take. */
  selector: string
}

/** The entry that an input names, if it is a local TypeSpec file. */
export function typeSpecEntryOf(url: URL): Entry | undefined {
  if (url.protocol !== 'file:' || !url.pathname.includes('.tsp')) return undefined
  // An input that was given as a path has its `#` in the file's name, and a URL has it in `hash`.
  const written = fileURLToPath(url) + percentDecode(url.hash)
  const [, path, selector = ''] = /^(.*\.tsp)(?:#([^/\\]*))?$/.exec(written) ?? []
  return path === undefined ? undefined : { path, selector }
}
