// The reason that the body of an error response gives, for the error's message.
import { decodeField } from '../request/text.ts'
import { entriesOf } from '../request/values.ts'

/** What a call has sent, in which its credentials may be. */
export interface SentRequest {
  url: string
  headers: Headers | Record<string, string>
}

const MAX_LENGTH = 200

/** RFC 9457's `title` and `detail`, else a `message` or an `error`. Frameworks nest and list them. */
function messageOf(data: unknown): string {
  if (typeof data === 'string') return data
  if (Array.isArray(data)) return messageOf(data[0])
  if (!data || typeof data !== 'object') return ''
  const { title, detail, message, msg, error } = data as Record<string, unknown>
  const problem = [title, detail].map(messageOf).filter(Boolean).join(': ')
  return problem || messageOf(message ?? msg ?? error)
}

/** The user and the password of a basic `authorization`, in both charsets that clients use. */
export function basicCredentials(header: string): string[] {
  // Only well-formed base64 matches, since `atob` throws on anything else.
  const encoded = /^basic ((?:[\da-z+/]{4})*[\da-z+/]{2}[\da-z+/=]{2})$/i.exec(header)?.[1]
  const latin1 = (encoded && globalThis.atob?.(encoded.replace(/=.*/, ''))) ?? ''
  // `atob` gives a character for each byte, which `escape` writes as `%xx`.
  const utf8 = latin1.replace(/[\x80-\xff]+/g, (bytes) => decodeField(escape(bytes)))
  return [...latin1.split(':'), ...utf8.split(':')]
}

/** Any word of a header or a query may be a credential, and so may a field that is named like one. */
function secretsOf({ url, headers }: SentRequest, body: unknown): string[] {
  const values = [...entriesOf(headers)].filter(([name]) => !/^(accept|content-)/.test(name))
  const words = values.flatMap(([, value]) => [
    ...`${value}`.split(/[\s;=]/),
    ...basicCredentials(`${value}`),
  ])
  const fields = `${url}&${typeof body === 'string' ? body : ''}`
  const matches = [
    // The value of any query parameter that is long enough for a credential.
    ...url.matchAll(/=([^&]{6,})/g),
    // The value in `password=…` or `"apiKey":"…"`.
    ...fields.matchAll(/(?:pass|secret|token|key)\w*"?[:=]"?([^"&]+)/gi),
  ]
  const secrets = [...words, ...matches.map(([, value]) => value as string)]
  return secrets.flatMap((text) => [text, decodeField(text)])
}

/** Why the server refused, on one short line and without any credential that it has echoed. */
export function reasonOf(data: unknown, requests: readonly SentRequest[], body: unknown): string {
  let reason = typeof data === 'object' ? messageOf(data) : ''
  for (const secret of requests.flatMap((request) => secretsOf(request, body))) {
    if (secret.length > 2 && !/^(bearer|basic)$/i.test(secret))
      reason = reason.replaceAll(secret, '…')
  }
  // Control characters, line separators and bidirectional overrides could forge a line of a log.
  const line = reason.replace(/[^!-~\xa0-\u2027\u202f-\uffff]+/g, ' ').trim()
  return line.length > MAX_LENGTH ? `${line.slice(0, MAX_LENGTH)}…` : line
}
