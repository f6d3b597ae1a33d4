/** A content type without its parameters, in lower case. */
export function essenceOf(contentType: string): string {
  return contentType.replace(/;.*/s, '').trim().toLowerCase()
}

/** A media type's parameters as `name=value`, less the charset, which changes no shape. */
function parametersOf(mediaType: string): string[] {
  const parameters = mediaType.toLowerCase().match(/;(?:"[^"]*"|[^;])*/g) ?? []
  return parameters
    .map((parameter) => parameter.slice(1).replace(/["\s]/g, ''))
    .filter((parameter) => !/^(charset=|q=|$)/.test(parameter))
}

/**
 * The declared media type that fits a real one best: by essence, else by range, and among those the
 * one that shares most parameters. https://www.rfc-editor.org/rfc/rfc9110#section-12.5.1
 */
export function findMediaType(declared: readonly string[], actual: string): string | undefined {
  if (declared.includes(actual)) return actual
  const essence = essenceOf(actual)
  const given = parametersOf(actual)
  const fitOf = (type: string): number => {
    const parameters = parametersOf(type)
    return parameters.every((parameter) => given.includes(parameter)) ? parameters.length : -1
  }
  return [essence, essence.replace(/\/.*/, '/*'), '*/*']
    .flatMap((candidate) =>
      declared.filter((type) => essenceOf(type) === candidate).sort((a, b) => fitOf(b) - fitOf(a)),
    )
    .at(0)
}

/** The item whose media type fits a real one best, such as one of the writers of a body. */
export function findByMediaType<Item extends { readonly mediaType: string }>(
  items: readonly Item[],
  actual: string,
): Item | undefined {
  const declared = items.map(({ mediaType }) => mediaType)
  const found = findMediaType(declared, actual)
  return items.find(({ mediaType }) => mediaType === found)
}

/** Whether a content type is JSON, `+json` included. */
export function isJsonType(type: string): boolean {
  return /[/+]json\s*(;|$)/i.test(type)
}

/** Whether a content type is text of any kind, JSON included. */
export function isTextType(type: string): boolean {
  return /^\s*text\/|[/+-](json|xml|yaml|javascript|ecmascript|urlencoded)\s*(;|$)/i.test(type)
}

/** Whether a content type is one whose body may never end. */
export function isStreamType(type: string): boolean {
  return /event-stream|\b(ndjson|jsonl|json-seq)\b|[/-]stream\+json|mixed-replace/i.test(type)
}
