import { resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { creditInput } from '../shared/budget.ts'
import { isObject, type JsonObject } from '../shared/json.ts'
import { DescriptionError, GenerateError, messageOf } from '../shared/problems.ts'
import { decode } from './decode.ts'
import { Description } from './description.ts'
import { errorAtOffset } from './frame.ts'
import { LIMITS } from './limits.ts'
import { locate } from './locate.ts'
import { parse, parseOwnJson } from './parse.ts'
import { type Access, type Download, displayName, read, readStream } from './read.ts'
import { loadReferences, reloadReferences } from './references.ts'
import type { SourceFile } from './source-file.ts'
import { typeSpecEntryOf } from './typespec/entry.ts'

/** Where a description comes from, and what it may reach. */
export interface LoadOptions {
  input: string | URL | object
  headers: Readonly<Record<string, string>>
  encoding?: string | undefined
  allowRemoteRefs: boolean
  patch?: ((document: JsonObject) => unknown) | undefined
  overlay?: string | readonly string[] | undefined
  /** Told of each local file before it is read, so that a watcher learns of broken ones too. */
  onFile?: ((path: string) => void) | undefined
}

/** The headers for the input's origin. Credentials in the URL are moved out of it, into these. */
function headersOf(given: LoadOptions['headers'], url: URL): Headers {
  const headers = new Headers()
  if (url.username || url.password) {
    const pair = `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`
    headers.set('authorization', `Basic ${Buffer.from(pair).toString('base64')}`)
    url.username = url.password = ''
  }
  for (const [name, value] of Object.entries(given)) {
    try {
      headers.set(name, value)
    } catch {
      // The platform's message would quote the value.
      throw new GenerateError('A --header has a name or a value that HTTP does not allow.')
    }
  }
  return headers
}

/** Where the input, or an overlay, is. */
export function urlOf(input: LoadOptions['input'], what = 'The input'): URL {
  if (input instanceof URL) return new URL(input)
  if (typeof input !== 'string' || input === '-') return pathToFileURL(resolve('-'))
  if (!/^(https?|file):\/\//i.test(input)) return pathToFileURL(resolve(input))
  if (!URL.canParse(input)) throw new GenerateError(`${what} is not a valid URL.`)
  return new URL(input)
}

async function parseDownload(
  { bytes, url, charset }: Download,
  name: string,
  encoding?: string,
): Promise<SourceFile> {
  const readText = (): string => decode(bytes, name, encoding ?? charset)
  const source = { name, text: readText() }
  creditInput(source.text.length)
  const { value, parser } = await parse(source)
  return {
    name,
    url,
    value,
    parser,
    // Few runs need the text again, and it may take twice the memory of its bytes.
    get text() {
      return readText()
    },
  }
}

function stringifyInput(input: object): string {
  try {
    return JSON.stringify(input, null, 2)
  } catch (error) {
    throw new GenerateError(`The input object is not JSON data: ${messageOf(error)}`)
  }
}

async function readRoot(options: LoadOptions, url: URL, access: Access): Promise<SourceFile> {
  const { input, encoding } = options
  if (input === '-') {
    const bytes = await readStream(process.stdin, access, 'stdin')
    return parseDownload({ bytes, url }, 'stdin', encoding)
  }
  if (typeof input === 'object' && !(input instanceof URL))
    return parseOwnJson({ name: 'input', text: stringifyInput(input) }, url)
  if (url.protocol === 'file:') options.onFile?.(fileURLToPath(url))
  return parseDownload(await read(url, access), displayName(url), encoding)
}

async function applyPatch(root: SourceFile, patch: LoadOptions['patch']): Promise<SourceFile> {
  if (!isObject(root.value)) {
    throw errorAtOffset(
      root,
      0,
      'this is not an OpenAPI description, which is an object with an "openapi" or a "swagger" field',
    )
  }
  if (!patch) return root
  try {
    const result = await patch(root.value)
    // A hook may put one object in two places, but each place must be a schema of its own.
    return { ...root, value: JSON.parse(JSON.stringify(isObject(result) ? result : root.value)) }
  } catch (error) {
    throw new GenerateError(`The patch hook failed: ${messageOf(error)}`)
  }
}

/** Reads a description and every file that it refers to, and applies the overlays. */
export async function load(options: LoadOptions): Promise<Description> {
  const url = urlOf(options.input)
  const access: Access = {
    origin: url.protocol === 'file:' ? undefined : url.origin,
    headers: headersOf(options.headers, url),
    allowRemoteRefs: options.allowRemoteRefs,
    bytesLeft: LIMITS.bytes,
  }
  const entry = typeSpecEntryOf(url)
  const { root, warnings } = entry
    ? await (await import('./typespec/compile.ts')).compileTypeSpec(entry, options)
    : { root: await readRoot(options, url, access), warnings: [] }
  let description = new Description(await applyPatch(root, options.patch))
  description.warnings.push(...warnings)
  if (access.origin) access.finalOrigin = description.root.url.origin
  const readFile = async (file: URL, referrer?: URL): Promise<SourceFile> => {
    if (file.protocol === 'file:' && !file.host) options.onFile?.(fileURLToPath(file))
    return parseDownload(await read(file, access, referrer), displayName(file), options.encoding)
  }
  try {
    await loadReferences(description, readFile)
    for (const overlay of [options.overlay ?? []].flat()) {
      const { applyOverlay } = await import('./overlay/apply.ts')
      await applyOverlay(await readFile(urlOf(overlay, 'An overlay')), description)
      description = await reloadReferences(description, readFile)
    }
  } catch (error) {
    throw error instanceof DescriptionError ? await locate(error, description) : error
  }
  return description
}
