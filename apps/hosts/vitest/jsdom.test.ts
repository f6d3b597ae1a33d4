// @vitest-environment jsdom
// Here `fetch` is Node's, while files, forms and signals may be jsdom's.
import { authMiddleware, bearerAuth, f, multipartBody, retry } from '@fetchtree/fetch'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { type Api, startApi } from '../support/api.ts'

let api: Api
beforeAll(async () => {
  api = await startApi()
})
afterAll(() => api.close())

const base = f.builder().def_json().def_method('PUT')
const auth = () => [
  retry(),
  authMiddleware({ bearer: bearerAuth({ token: 'old', refresh: () => 'new' }) }),
]

it.each([
  ['/echo', () => []],
  ['/private', auth],
])('sends each kind of body to %s', async (path, middleware) => {
  const put = (body: any, leaf: any = base) =>
    leaf.def_url(api.url + path).build({ middleware: middleware(), timeout: 20_000 })({
      body,
      signal: new AbortController().signal,
    })
  const file = new File(['png'], 'a.png', { type: 'image/png' })
  expect((await put({ a: 1 })).text).toBe('{"a":1}')
  expect((await put(new URLSearchParams('a=1'))).text).toBe('a=1')
  expect((await put({ file }, base.def_body(multipartBody()))).text).toMatch(
    /filename="a.png".*\r\n\r\npng\r\n/s,
  )
})
