const LINK = /<([^>]*)>((?:[^",]|"(?:[^"\\]|\\.)*")*)/g
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*("(?:[^"\\]|\\.)*"|[^;]*)/g

/** The target of `rel="next"` in a `Link` header. https://www.rfc-editor.org/rfc/rfc8288#section-3 */
export function nextLink(header: string | null): string | undefined {
  for (const [, target, parameters = ''] of header?.matchAll(LINK) ?? []) {
    const relation = [...parameters.matchAll(PARAMETER)].find(([, name]) =>
      /^rel$/i.test(name ?? ''),
    )
    if (/(^|["\s])next(["\s]|$)/i.test(relation?.[2] ?? '')) return target
  }
  return undefined
}
