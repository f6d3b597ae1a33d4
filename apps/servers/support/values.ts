/** A real 1x1 image, since Django opens what it is given. Its bytes are not valid UTF-8. */
export const PNG: Buffer<ArrayBuffer> = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
)

/** The bytes of a download, which must have come as a Blob. */
export async function bytesOf(download: unknown): Promise<Buffer> {
  if (!(download instanceof Blob)) throw new Error(`Expected a Blob, and got ${typeof download}`)
  return Buffer.from(await download.arrayBuffer())
}

/** The first items of a walk or a stream, which may be endless. */
export async function take<Item>(items: AsyncIterable<Item>, count = Infinity): Promise<Item[]> {
  const taken: Item[] = []
  for await (const item of items) if (taken.push(item) >= count) break
  return taken
}
