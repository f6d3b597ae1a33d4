/** @jest-environment jest-fixed-jsdom */
import { File } from 'node:buffer'
import { f, multipartBody } from '@fetchtree/fetch'
import { createClient } from './api'

const baseUrl = process.env.API as string

it('calls and uploads through a generated client', async () => {
  const client = createClient({ baseUrl, timeout: 20_000, auth: { session: { token: 'new' } } })
  const image = new File(['png'], 'a.png', { type: 'image/png' }) as unknown as Blob
  const input = { params: { bookId: 7 }, body: { image }, signal: new AbortController().signal }
  expect((await client.books.$bookId.cover.PUT(input)).id).toBe(7)
})

it('uploads a file of jsdom’s own', async () => {
  const { PUT } = f.router(baseUrl, { PUT: f.builder().def_json().def_body(multipartBody()) })
  const file = new window.File(['png'], 'a.png', { type: 'image/png' })
  expect(await PUT({ body: { file } })).toMatchObject({ form: { file: 'a.png:image/png:png' } })
})

it('takes no value of another realm for an opaque one', async () => {
  const { PUT } = f.router(`${baseUrl}/echo`, { PUT: f.builder().def_json() })
  const body = structuredClone({ at: new Date(0), ids: new Set([1]), empty: {} })
  expect(await PUT({ body, query: body })).toMatchObject({
    url: '/echo/?at=1970-01-01T00%3A00%3A00.000Z&ids=1',
    text: '{"at":"1970-01-01T00:00:00.000Z","ids":[1],"empty":{}}',
  })
})
