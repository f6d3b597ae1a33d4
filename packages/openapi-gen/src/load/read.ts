import { createReadStream, type Stats } from 'node:fs'
import { readFile, stat } from 'node:fs/promises'
import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { GenerateError, LimitError, messageOf } from '../shared/problems.ts'
import { LIMITS } from './limits.ts'

/** What a description's references may reach, and with which headers. */
export interface Access {
  /** The input's origin, if it is a URL. Only this origin gets `headers`. */
  origin: string | undefined
  /** The input's origin after any redirects. Its references may stay there. */
  finalOrigin?: string
  headers: Headers
  allowRemoteRefs: boolean
  bytesLeft: number
}

/** A file's bytes, and where they came from in the end. */
export interface Download {
  bytes: Uint8Array
  url: URL
  charset?: string | undefined
}

/** A URL as messages give it: never with credentials or a query, which may hold one. */
export function displayName(url: URL): string {
  if (url.protocol !== 'file:') return `${url.protocol}//${url.host}${url.pathname}`
  if (url.host) return url.href
  const path = fileURLToPath(url)
  const fromHere = relative(process.cwd(), path)
  return fromHere && !fromHere.startsWith('..') ? fromHere : path
}

function unreadable(url: URL, error: unknown): GenerateError {
  return new GenerateError(`Cannot read ${displayName(url)}: ${messageOf(error)}.`)
}

function spendBytes(access: Access, bytes: number, name: string): void {
  access.bytesLeft -= bytes
  if (access.bytesLeft < 0) {
    throw new LimitError(
      `${name} takes the description past the size limit of ${LIMITS.bytes / 1e6} MB.`,
    )
  }
}

/** Gathers a stream, and stops as soon as it is too long. */
export async function readStream(
  chunks: AsyncIterable<Uint8Array>,
  access: Access,
  name: string,
): Promise<Uint8Array> {
  const gathered: Uint8Array[] = []
  for await (const chunk of chunks) {
    spendBytes(access, chunk.length, name)
    gathered.push(chunk)
  }
  return Buffer.concat(gathered)
}

/** What the file system says of a file, or an error if there is none. */
export async function statFile(url: URL, { mayBePipe = false } = {}): Promise<Stats> {
  const name = displayName(url)
  const stats = await stat(url).catch((error) => {
    throw error.code === 'ENOENT'
      ? new GenerateError(`${name} does not exist.`)
      : unreadable(url, error)
  })
  if (stats.isFile() || (mayBePipe && !stats.isDirectory())) return stats
  throw new GenerateError(`${name} is not a file.`)
}

async function readLocal(url: URL, access: Access, isInput: boolean): Promise<Download> {
  const name = displayName(url)
  // The user may name a pipe. A description may not: it could block or never end.
  const stats = await statFile(url, { mayBePipe: isInput })
  if (!stats.isFile()) return { bytes: await readStream(createReadStream(url), access, name), url }
  spendBytes(access, stats.size, name)
  return { bytes: await readFile(url), url }
}

function assertReachable(url: URL, access: Access): void {
  if (url.origin === access.origin || url.origin === access.finalOrigin || access.allowRemoteRefs)
    return
  throw new GenerateError(
    `${displayName(url)} is on another origin. Pass --allow-remote-refs to fetch it.`,
  )
}

async function download(first: URL, access: Access, isInput: boolean): Promise<Download> {
  const signal = AbortSignal.timeout(LIMITS.downloadMilliseconds)
  let url = first
  for (let hop = 0; hop <= LIMITS.redirects; hop++) {
    if (!/^https?:$/.test(url.protocol) || url.username || url.password) {
      throw new GenerateError(
        `${displayName(first)} leads to something other than a plain HTTP URL.`,
      )
    }
    if (!isInput) assertReachable(url, access)
    // Redirects are followed here, since fetch would take custom headers along to any origin.
    const headers = url.origin === access.origin ? access.headers : {}
    const response = await fetch(url, { headers, signal, redirect: 'manual' })
    const name = displayName(url)
    if (response.ok && response.body) {
      const charset = /charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1]
      return { bytes: await readStream(response.body, access, name), url, charset }
    }
    await response.body?.cancel()
    const location = response.headers.get('location')
    if (!location) {
      const hint = [401, 403].includes(response.status) ? ' Pass credentials with --header.' : ''
      throw new GenerateError(`${name} answered ${response.status}.${hint}`)
    }
    url = new URL(location, url)
  }
  throw new GenerateError(`${displayName(first)} redirects more than ${LIMITS.redirects} times.`)
}

/** Reads the input, or a file that the file at `referrer` refers to. */
export async function read(url: URL, access: Access, referrer?: URL): Promise<Download> {
  try {
    if (url.protocol !== 'file:') return await download(url, access, !referrer)
    // On Windows, a file URL with a host is a network share.
    if (referrer && url.host !== referrer.host) assertReachable(url, access)
    return await readLocal(url, access, !referrer)
  } catch (error) {
    throw error instanceof GenerateError ? error : unreadable(url, error)
  }
}
