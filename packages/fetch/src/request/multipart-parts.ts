// Puts the parts of a multipart body together, in a way that the host can send.
import type { EncodedBody } from '../contracts/call.ts'
import { UnsendableValueError } from '../contracts/errors.ts'
import type { FileContent } from './files.ts'
import { assertHeader } from './headers.ts'
import { bytesOf, concatBytes, isBlob, isBytes, tagOf } from './host.ts'
import { isNativeFile, toNativePart } from './native-file.ts'
import { utf8Bytes } from './text.ts'

/** One part, ready to be written. */
export interface Part {
  name: string
  content: FileContent | string
  type?: string | undefined
}

// https://html.spec.whatwg.org/#multipart-form-data
const quote = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`

function headOf({ name, content, type }: Part): string {
  const filename =
    typeof content === 'string' ? '' : `; filename=${quote((content as File).name || 'blob')}`
  const typeLine = type ? `Content-Type: ${assertHeader('content-type', type)}\r\n` : ''
  return `Content-Disposition: form-data; name=${quote(name)}${filename}\r\n${typeLine}\r\n`
}

/** jsdom's files have no `stream`, and the `fetch` beside them would send `[object File]`. */
async function readJsdomFile(chunk: Part['content']): Promise<Part['content']> {
  if (!/^(Blob|File)$/.test(tagOf(chunk)) || 'stream' in (chunk as Blob)) return chunk
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as ArrayBuffer)
    reader.onerror = () => reject(reader.error)
    reader.readAsArrayBuffer(chunk as Blob)
  })
}

/** Joins text and files. React Native's Blob cannot hold bytes, and some hosts have no Blob. */
function concatenate(chunks: Part['content'][]): EncodedBody {
  if (chunks.every((chunk) => typeof chunk === 'string')) return chunks.join('')
  if (chunks.some(isBlob)) return new Blob(chunks as BlobPart[])
  return concatBytes(
    chunks.map((chunk) => (isBytes(chunk) ? bytesOf(chunk) : utf8Bytes(chunk as string))),
  )
}

/** Only React Native's own FormData can carry a file from the device. */
export function toNativeForm(parts: Part[]): FormData {
  const form = new FormData()
  for (const { name, content, type } of parts) {
    if (typeof content !== 'string' && !isNativeFile(content)) {
      throw new UnsendableValueError([name], 'React Native cannot send it beside a { uri } file')
    }
    const part = typeof content === 'string' ? { string: content } : toNativePart(content)
    form.append(name, { ...part, type } as unknown as Blob)
  }
  return form
}

/** The whole body of these parts. */
export async function joinParts(parts: Part[], boundary: string): Promise<EncodedBody> {
  const chunks = parts.flatMap((part) => [`--${boundary}\r\n${headOf(part)}`, part.content, '\r\n'])
  return concatenate([...(await Promise.all(chunks.map(readJsdomFile))), `--${boundary}--\r\n`])
}
