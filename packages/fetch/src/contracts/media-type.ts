/** A content type without its parameters, in lower case. */
export function essenceOf(contentType: string): string {
  return contentType.replace(/;.*/s, '').trim().toLowerCase()
}

/** The declared media type that fits a real one best: exact, then by essence, then by range. */
export function findMediaType(declared: readonly string[], actual: string): string | undefined {
  if (declared.includes(actual)) return actual
  const essence = essenceOf(actual)
  return [essence, essence.replace(/\/.*/, '/*'), '*/*']
    .map((candidate) => declared.find((type) => essenceOf(type) === candidate))
    .find((type) => type !== undefined)
}

/** Whether a content type is JSON, `+json` included. */
export function isJsonType(type: string): boolean {
  return /[/+]json\s*(;|$)/i.test(type)
}
