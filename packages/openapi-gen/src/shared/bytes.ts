/** Texts as one run of UTF-8. Joining them first would copy them all, at up to two bytes a character. */
export function encodeAll(texts: readonly string[]): Buffer {
  const bytes = Buffer.allocUnsafe(texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0))
  let offset = 0
  for (const text of texts) offset += bytes.write(text, offset)
  return bytes
}
