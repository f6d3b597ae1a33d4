import { paginate } from '@fetchtree/fetch'
import { beforeAll, describe, expect, inject, it } from 'vitest'
import { bytesOf, PNG, take } from '../support/values.ts'
import { createClient } from './api/index.ts'

const baseUrl = inject('fastapi')
const signedInAs = (password: string) =>
  createClient({ baseUrl, auth: { OAuth2PasswordBearer: { username: 'ada', password } } })
const client = signedInAs('bookworm')
const published = '1815-12-23'
const params = { book_id: 1 }

beforeAll(async () => {
  for (const title of ['Emma', 'Persuasion', 'Sanditon']) {
    await client.books.POST({ body: { title, genre: 'fiction', published } })
  }
  await client.books.POST({ body: { title: 'Odes & songs', genre: 'poetry', published } })
})

it('logs in by its own route too, with an object or a ready form', async () => {
  const fields = { username: 'ada', password: 'bookworm' }
  expect((await client.token.POST({ body: fields })).access_token).toBe('ada-token')
  expect((await client.token.POST({ body: new URLSearchParams(fields) })).token_type).toBe('bearer')
  await expect(signedInAs('wrong').books.GET()).rejects.toThrow('authorisation server answered 400')
})

it('creates, reads, blanks and deletes', async () => {
  const { id } = await client.books.POST({
    body: { title: 'A', genre: 'poetry', note: 'n', published },
  })
  const book = client.books.$book_id
  const own = { params: { book_id: id } }
  await book.PATCH({ ...own, body: { note: '' } })
  expect(await book.GET(own)).toEqual({ id, title: 'A', genre: 'poetry', note: '', published })
  expect(await book.DELETE(own)).toBeUndefined()
  await expect(book.GET(own)).rejects.toThrow('GET /books/{book_id}: status 404: Book not found')
})

it('filters and pages', async () => {
  const found = await client.books.GET({ query: { genre: ['fiction', 'poetry'], q: 's & s' } })
  expect(found).toMatchObject([{ title: 'Odes & songs' }])
  const all = paginate(
    client.books.GET,
    { query: { genre: ['fiction'] } },
    { by: 'offset', param: 'skip' },
  )
  expect((await take(all)).map(({ title }) => title)).toEqual(['Emma', 'Persuasion', 'Sanditon'])
})

it('uploads a File, a Buffer and a ready form, and downloads the same bytes', async () => {
  const { PUT, GET } = client.books.$book_id.cover
  const file = new File([PNG], 'é.png')
  const form = new FormData()
  form.append('file', file)
  expect(await PUT({ params, body: { file, caption: 'c' } })).toEqual({
    filename: 'é.png',
    caption: 'c',
  })
  expect(await PUT({ params, body: form })).toMatchObject({ filename: 'é.png' })
  await PUT({ params, body: { file: PNG } })
  expect(await bytesOf(await GET({ params }))).toEqual(PNG)
})

it('says why it was refused, but not the token that the server echoes', async () => {
  const result = await client.books.POST.safe({
    body: { title: '', genre: 'poetry' },
    validate: { request: 'off' },
  })
  expect(result.status === 422 && result.error.data.detail?.[0]?.loc).toEqual(['body', 'title'])
  expect(!result.ok && result.error.message).toContain(
    'status 422: ensure this value has at least 1',
  )
  const stranger = createClient({
    baseUrl,
    auth: { OAuth2PasswordBearer: { accessToken: 's3cret' } },
  })
  await expect(stranger.books.GET()).rejects.toThrow(/status 401: Unknown token …$/)
})

describe('where its description is false', () => {
  it('pydantic 1 sends null for an optional field, which `warn` lets pass', async () => {
    const add = () => client.books.POST({ body: { title: 'Undated', genre: 'poetry' } })
    await expect(add()).rejects.toThrow(
      /response\.published: .*answered 201, so a write may have happened/,
    )
    const lenient = createClient({
      baseUrl,
      headers: { authorization: 'Bearer ada-token' },
      validate: { response: 'warn' },
      onInvalid() {},
    })
    expect((await lenient.books.GET({ query: { q: 'Undated' } }))[0]?.published).toBeNull()
  })

  it('a stream is described as JSON, so the call fails at once and names raw()', async () => {
    await expect(client.ticks.GET()).rejects.toThrow('.raw()')
    const { body } = await client.ticks.GET.raw()
    const [first] = body ? await take(body.pipeThrough(new TextDecoderStream()), 1) : []
    expect(first).toContain('data: {"n": 0}')
  })
})
