import { join } from 'node:path'
import { FetchValidationError } from '@fetchtree/fetch'
import { load } from 'js-yaml'
import { expect } from 'vitest'
import { type GenerateOptions, generate } from '../../src/index.ts'
import { learn } from '../../src/learn/learn.ts'
import { summaryOf } from '../../src/learn/summary.ts'
import { toSettings } from '../../src/options/settings.ts'
import { applyChanges } from '../../src/output/write.ts'
import { project, read } from '../support.ts'

export interface Sent {
  status?: number
  type?: string
  /** The response's text, in place of JSON. */
  text?: string
  request?: object
  response?: object
}

/** A HAR entry for a call such as `GET /pets`, which is answered with this JSON. */
export function entry(call: string, body?: unknown, sent: Sent = {}) {
  const [method, url] = call.split(' ') as [string, string]
  const text = sent.text ?? JSON.stringify(body) ?? ''
  const mimeType = sent.type ?? (text ? 'application/json' : 'x-unknown')
  return {
    request: { method, url: new URL(url, 'https://api.test').href, headers: [], ...sent.request },
    response: {
      status: sent.status ?? 200,
      content: { mimeType, size: text.length, text },
      ...sent.response,
    },
  }
}

export const posting = (body: unknown) => ({
  postData: { mimeType: 'application/json', text: JSON.stringify(body) },
})

export const har = (entries: object[]) => ({
  log: { version: '1.2', pages: [{ id: 'a' }], entries },
})

/** Learns from `traffic.har` about `api.json`, and writes `fixes.yaml` unless told otherwise. */
export async function learnIn(directory: string, options: Partial<GenerateOptions> = {}) {
  const given = {
    input: join(directory, 'api.json'),
    overlay: join(directory, 'fixes.yaml'),
    output: join(directory, 'api'),
    ...options,
  }
  const settings = toSettings(given)
  const result = await learn(settings, [join(directory, 'traffic.har')], () => {})
  await applyChanges(result.changes)
  const text = read(result.overlay)
  const actions: any[] = (load(text) as any).actions
  return { result, settings: given, text, actions, summary: summaryOf(result, settings, true) }
}

/** Generates a client, and makes a function that says if it takes a call such as `GET /a` with an answer. */
export async function clientOf(options: GenerateOptions) {
  const { warnings } = await generate({ ...options, tsNocheck: 'never' })
  const { createClient } = await import(join(options.output, 'index.ts'))
  async function takes(call: string, body: unknown, input: object = {}, sent: Sent = {}) {
    const [method, path] = call.split(' ') as [string, string]
    const { status = 200, type = 'application/json', text = JSON.stringify(body) } = sent
    const fetch = async () => new Response(text, { status, headers: { 'content-type': type } })
    const keys = [...path.split('/').filter(Boolean), method]
    const unit = keys.reduce(
      (node, key) => node[key],
      createClient({ baseUrl: 'https://api.test', fetch }),
    )
    const { error } = await unit.safe(input)
    return !(error instanceof FetchValidationError || error?.cause instanceof FetchValidationError)
  }
  return { takes, warnings: warnings.map(({ kind }) => kind) }
}

/** Learns, generates with what was learned, and checks that a second run has nothing to add. */
export async function learned(
  document: object,
  entries: object[],
  options: Partial<GenerateOptions> = {},
  files = {},
) {
  const directory = project({ 'api.json': document, 'traffic.har': har(entries), ...files })
  const first = await learnIn(directory, options)
  expect((await learnIn(directory, options)).text).toBe(first.text)
  const { takes, warnings } = await clientOf(first.settings)
  expect(warnings.filter((kind) => kind.endsWith('-action'))).toEqual([])
  return { ...first, takes, directory }
}

export const VERSIONS = ['2.0', '3.0.3', '3.1.0']

/** A description in which `GET /<name>` answers with each schema. */
export function answeringWith(
  version: string,
  responses: Record<string, unknown>,
  schemas: object = {},
) {
  const isSwagger = version === '2.0'
  const paths = Object.entries(responses).map(([name, schema]) => {
    const body = isSwagger ? { schema } : { content: { 'application/json': { schema } } }
    return [`/${name}`, { get: { responses: { 200: { description: '', ...body } } } }]
  })
  const rest = isSwagger
    ? { swagger: version, definitions: schemas }
    : { openapi: version, components: { schemas } }
  const text = JSON.stringify({
    ...rest,
    info: { title: 'T', version: '1' },
    paths: Object.fromEntries(paths),
  })
  return JSON.parse(isSwagger ? text.replaceAll('#/components/schemas/', '#/definitions/') : text)
}
