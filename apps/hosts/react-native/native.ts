// Plays the native modules that React Native's networking talks to, with Node's `fetch`.
import { randomUUID } from 'node:crypto'

interface BlobData {
  blobId: string
  offset: number
  size: number
  type?: string
}

/** A body as `convertRequestBody` hands it over, or one part of a form. */
interface NativeBody {
  string?: string
  base64?: string
  uri?: string
  blob?: BlobData
  formData?: (NativeBody & { headers: Record<string, string> })[]
}

interface NativeRequest {
  method: string
  url: string
  headers: Record<string, string>
  data: NativeBody
}

type Emit = (event: string, args: unknown[]) => void

/** The modules by name. `files` is what is on the device, by URI. */
export function createNativeModules(
  files: Record<string, string>,
  emit: Emit,
): Record<string, object> {
  const blobs = new Map<string, Buffer>()
  const aborts: AbortController[] = []

  const bytesOf = ({ string, base64, uri, blob }: NativeBody): Buffer => {
    if (blob)
      return (blobs.get(blob.blobId) as Buffer).subarray(blob.offset, blob.offset + blob.size)
    return base64 ? Buffer.from(base64, 'base64') : Buffer.from(string ?? files[uri ?? ''] ?? '')
  }

  function encode({ data, headers }: NativeRequest): {
    body: Buffer
    headers: Record<string, string>
  } {
    if (!data.formData) return { body: bytesOf(data), headers }
    const parts = data.formData.flatMap((part) => {
      const lines = Object.entries(part.headers).map(([name, value]) => `${name}: ${value}\r\n`)
      return [Buffer.from(`--native\r\n${lines.join('')}\r\n`), bytesOf(part), Buffer.from('\r\n')]
    })
    return {
      body: Buffer.concat([...parts, Buffer.from('--native--\r\n')]),
      headers: { 'content-type': 'multipart/form-data; boundary=native', ...headers },
    }
  }

  async function send(id: number, request: NativeRequest, signal: AbortSignal): Promise<void> {
    const { body, headers } = encode(request)
    const init = {
      method: request.method,
      headers,
      body: body.length ? new Uint8Array(body) : null,
      signal,
    }
    const response = await fetch(request.url, init)
    if (body.length) emit('didSendNetworkData', [id, body.length, body.length])
    emit('didReceiveNetworkResponse', [
      id,
      response.status,
      Object.fromEntries(response.headers),
      response.url,
    ])
    const [blobId, bytes] = [randomUUID(), Buffer.from(await response.arrayBuffer())]
    blobs.set(blobId, bytes)
    emit('didReceiveNetworkDataProgress', [id, bytes.length, bytes.length])
    emit('didReceiveNetworkData', [
      id,
      { blobId, offset: 0, size: bytes.length, type: response.headers.get('content-type') },
    ])
  }

  return {
    Networking: {
      sendRequest(request: NativeRequest, onCreated: (id: number) => void): void {
        const controller = new AbortController()
        const id = aborts.push(controller)
        onCreated(id)
        send(id, request, controller.signal).then(
          () => emit('didCompleteNetworkResponse', [id, '', false]),
          (error) => emit('didCompleteNetworkResponse', [id, String(error), false]),
        )
      },
      abortRequest: (id: number) => aborts[id - 1]?.abort(),
    },
    BlobModule: {
      getConstants: () => ({}),
      addNetworkingHandler() {},
      createFromParts(parts: { data: string | BlobData }[], blobId: string): void {
        const chunks = parts.map(({ data }) =>
          bytesOf(typeof data === 'string' ? { string: data } : { blob: data }),
        )
        blobs.set(blobId, Buffer.concat(chunks))
      },
    },
    FileReaderModule: { readAsText: async (blob: BlobData) => bytesOf({ blob }).toString() },
  }
}
