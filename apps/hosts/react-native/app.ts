// Runs among React Native's globals. Each export makes calls, and resolves to what came of them.
import {
  apiKeyAuth,
  authMiddleware,
  basicAuth,
  bearerAuth,
  binaryBody,
  eventStream,
  f,
  jsonLines,
  losslessJson,
  multipartBody,
  nativeFile,
  oauth2Auth,
  type Progress,
  paginate,
  progress,
  type RouterConfig,
  retry,
} from '@fetchtree/fetch'
import { queryOptions } from '@fetchtree/fetch/tanstack'
import { createClient } from './api/index'

declare const baseUrl: string

const base = f.builder().def_json()
const PHOTO = { uri: 'file:///photo.png', name: 'a.png', type: 'image/png' }
const renewing = () =>
  authMiddleware({ bearer: bearerAuth({ token: 'old', refresh: () => 'new' }) })
const put = (
  path: string,
  input: object,
  leaf: object = base,
  middleware?: RouterConfig['middleware'],
) => (leaf as typeof base).def_method('PUT').def_url(path).build({ baseUrl, middleware })(input)

const BODIES = {
  json: () => [{ a: ['é'] }, base],
  lossless: () => [{ id: 9007199254740993n }, base.def_json(losslessJson)],
  search: () => [new URLSearchParams({ a: 'b c' }), base],
  bytes: () => [new Uint8Array([97, 98]), base],
  blob: () => [new Blob(['ab']), base],
  binaryFile: () => [PHOTO, base.def_body(binaryBody())],
  form() {
    const form = new FormData()
    form.append('file', PHOTO as unknown as Blob)
    return [form, base]
  },
  textParts: () => [{ note: 'é', meta: { a: 1 } }, base.def_body(multipartBody())],
  fileParts: () => [{ file: PHOTO, note: 'é', meta: { a: 1 } }, base.def_body(multipartBody())],
  blobPart: () => [{ file: new Blob(['ab']) }, base.def_body(multipartBody())],
  bytePart: () => [{ file: new Uint8Array([97, 98]), note: 'é' }, base.def_body(multipartBody())],
}

/** Sends a body directly, and again behind middleware that must send it twice. */
export function send(kind: keyof typeof BODIES) {
  const [body, leaf] = BODIES[kind]()
  return Promise.all([
    put('/echo', { body }, leaf),
    put('/private', { body }, leaf, [retry(), renewing()]),
  ])
}

export async function refuse() {
  const bodies = [{ file: new Blob(['a']) }, { async *[Symbol.asyncIterator]() {} }]
  const calls = [
    ...bodies.map((body) => put('/echo', { body })),
    put('/echo', { body: { a: PHOTO, b: new Blob(['a']) } }, base.def_body(multipartBody())),
    f.router('/api', { GET: base }).GET(),
  ]
  return Promise.all(calls.map((call) => call.catch(({ message }) => message)))
}

export async function uploadCover(isWrapped: boolean) {
  const steps: Progress[] = []
  const client = createClient({ baseUrl, auth: { session: { token: 'new' } } })
  const book = await client.books.$bookId.cover.PUT({
    params: { bookId: 7 },
    body: { image: isWrapped ? nativeFile(PHOTO) : (PHOTO as unknown as Blob) },
    middleware: progress({ onUpload: (step) => steps.push(step) }),
  })
  return { id: book.id, steps }
}

export function authorize() {
  const middleware = authMiddleware({
    key: apiKeyAuth({ value: 'k=' }, { in: 'query', name: 'key' }),
    basic: basicAuth({ username: 'Jürgen', password: 'p' }),
  })
  const oauth = oauth2Auth({ clientId: 'app', clientSecret: 's' }, { tokenUrl: '/token' })
  return Promise.all([
    put('/echo', { query: { a: 'b=c', at: new URL('https://a.test/x') } }, base, middleware),
    put('/private', {}, base, authMiddleware({ oauth })),
  ])
}

export async function read() {
  const api = f.router(baseUrl, {
    events: { GET: f.builder().def_response(eventStream()) },
    pages: {
      GET: base.def_response(async ({ json }) => (await json()) as string[]),
      PUT: f.builder().def_response(jsonLines()),
    },
  })
  const items: unknown[] = []
  for await (const { data } of await api.events.GET()) items.push(data)
  for await (const line of await api.pages.PUT()) items.push(line)
  for await (const url of paginate(api.pages.GET, {}, { by: 'link' })) items.push(url)
  const { queryFn } = queryOptions(api.pages.GET, {
    headers: { a: 1 },
    signal: new AbortController().signal,
  })
  return [...items, await queryFn({ signal: new AbortController().signal })]
}

export function end() {
  const controller = new AbortController()
  setTimeout(() => controller.abort(), 500)
  const { GET } = f.router(
    { baseUrl, middleware: [retry(), renewing()] },
    { stall: { GET: base } },
  ).stall
  const calls = [GET({ timeout: 500 }), GET.safe({ signal: controller.signal, timeout: 60_000 })]
  return Promise.all(calls.map((call) => call.catch(({ name }) => name)))
}
