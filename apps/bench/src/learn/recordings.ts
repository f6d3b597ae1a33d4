// GitHub's recorded calls and documented examples, each as a call and its answer.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { sample } from 'openapi-sampler'
import { githubFile, githubScenarios } from '../downloads.ts'
import { type Json, targetOf } from '../json.ts'

/** One call. A body is a JSON value, or text. */
export interface Recording {
  method: string
  url: string
  /** `null` if there was one that is not known. */
  requestBody: unknown
  status: number
  type: string
  body: unknown
}

const DESCRIPTION: Json = JSON.parse(readFileSync(githubFile(), 'utf8'))

function follow(value: unknown): Json {
  const object = (value ?? {}) as Json
  return typeof object.$ref === 'string' ? follow(targetOf(object, DESCRIPTION)) : object
}

const membersOf = (value: unknown): [string, Json][] =>
  Object.entries(follow(value)).map(([key, member]) => [key, follow(member)])

interface Fixture {
  scope: string
  method: string
  path: string
  body: unknown
  status: number
  response: unknown
  /** Names and values in turn. */
  rawHeaders: string[]
}

/** The calls of each scenario of @octokit/fixtures, as they were recorded. */
export function scenarios(): Recording[][] {
  const directory = githubScenarios()
  return readdirSync(directory).map((name) => {
    const text = readFileSync(join(directory, name, 'raw-fixture.json'), 'utf8')
    return (JSON.parse(text) as Fixture[]).map(({ rawHeaders, ...fixture }) => ({
      method: fixture.method.toUpperCase(),
      url: fixture.scope + fixture.path,
      requestBody: fixture.body,
      status: fixture.status,
      type: rawHeaders.find((_, at) => /^content-type$/i.test(rawHeaders[at - 1] ?? '')) ?? '',
      body: fixture.response,
    }))
  })
}

/** A URL with a valid value for each parameter that an operation requires. */
function urlOf(path: string, { parameters }: Json): string {
  const url = new URL('https://api.github.com')
  let filled = path
  for (const [, { name, in: location, required, schema }] of membersOf(parameters)) {
    const value = String(sample(schema as object, {}, DESCRIPTION))
    if (location === 'path') filled = filled.replace(`{${name}}`, encodeURIComponent(value))
    else if (required && location === 'query') url.searchParams.set(String(name), value)
  }
  url.pathname = filled
  return url.href
}

/** Each example of a successful JSON response in the description. */
export function examples(): Recording[] {
  return membersOf(DESCRIPTION.paths).flatMap(([path, item]) =>
    membersOf(item).flatMap(([method, operation]) =>
      membersOf(operation.responses).flatMap(([status, { content }]) => {
        const media = follow(follow(content)['application/json'])
        const listed = status.startsWith('2') ? membersOf(media.examples) : []
        // `null` is how the description shows that there is no body to speak of.
        return listed
          .filter(([, { value }]) => value !== null)
          .map(([, { value }]) => ({
            method: method.toUpperCase(),
            url: urlOf(path, operation),
            requestBody: operation.requestBody ? null : '',
            status: Number(status),
            type: 'application/json',
            body: value,
          }))
      }),
    ),
  )
}

/** A response's body as it goes over the wire. */
export function textOf({ type, body }: Recording): string {
  return type.includes('json') && body !== '' ? JSON.stringify(body) : String(body)
}

/** The text of a HAR file with these calls. */
export function harOf(recordings: readonly Recording[]): string {
  const entries = recordings.map((recording) => {
    const { method, url, requestBody, status, type } = recording
    const isJson = typeof requestBody === 'object'
    const sent = isJson ? requestBody && JSON.stringify(requestBody) : requestBody
    const postData = { mimeType: isJson ? 'application/json' : 'text/plain', text: sent }
    const text = textOf(recording)
    return {
      request: { method, url, ...(requestBody !== '' && { postData }) },
      response: { status, content: { mimeType: type, size: text.length, text } },
    }
  })
  return JSON.stringify({ log: { version: '1.2', entries } })
}
