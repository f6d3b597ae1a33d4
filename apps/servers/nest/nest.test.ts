import { eventStream, f, paginate } from '@fetchtree/fetch'
import { beforeAll, describe, expect, inject, it } from 'vitest'
import * as z from 'zod'
import { bytesOf, PNG, take } from '../support/values.ts'
import { createClient } from './api/index.ts'

let token: string | undefined
const baseUrl = inject('nest')
const client = createClient({ baseUrl, auth: { bearer: { token: () => token } } })
const params = { id: 1 }

beforeAll(async () => {
  token = (await client.login.POST({ body: { username: 'ada', password: 'bookworm' } })).token
  for (const title of ['Emma', 'Persuasion', 'Sanditon']) {
    await client.books.POST({ body: { title, genre: 'fiction' } })
  }
  await client.books.POST({ body: { title: 'Odes', genre: 'poetry' } })
})

it('creates, reads, blanks and deletes', async () => {
  const { id } = await client.books.POST({ body: { title: 'A', genre: 'poetry', note: null } })
  const own = { params: { id } }
  await client.books.$id.PATCH({ ...own, body: { note: '' } })
  expect(await client.books.$id.GET(own)).toMatchObject({ title: 'A', note: '' })
  expect(await client.books.$id.DELETE(own)).toBeUndefined()
  await expect(client.books.$id.GET(own)).rejects.toThrow('status 404: Book not found')
})

it('filters and pages', async () => {
  const found = await client.books.GET({ query: { genre: ['poetry', 'fiction'], page: 2 } })
  expect(found).toMatchObject([{ title: 'Sanditon' }, { title: 'Odes' }])
  const all = paginate(
    client.books.GET,
    { query: { genre: ['fiction'] } },
    { by: 'page', param: 'page' },
  )
  expect((await take(all)).map(({ title }) => title)).toEqual(['Emma', 'Persuasion', 'Sanditon'])
})

it('keeps a string that looks like a number, which it labels as HTML', async () => {
  expect(await client.version.GET()).toBe('1.10')
})

it('uploads a file, and downloads the same bytes', async () => {
  const { POST, GET } = client.books.$id.cover
  expect(await POST({ params, body: { file: new File([PNG], 'a.png') } })).toBe('a.png')
  // A StreamableFile is described as no content, so only raw() has a type for it.
  expect(await bytesOf(await (await GET.raw({ params })).blob())).toEqual(PNG)
})

it('says why it was refused, but not the password that the server echoes', async () => {
  const add = client.books.POST({ body: { title: '', genre: 'poetry' } })
  await expect(add).rejects.toThrow('status 400: title should not be empty')
  const login = client.login.POST({ body: { username: 'ada', password: 'my s3cret' } })
  await expect(login).rejects.toThrow(/status 401: … is not the password$/)
})

describe('where its description is false', () => {
  it('a stream is described as JSON, so the call fails at once, and a leaf by hand reads it', async () => {
    await expect(client.ticks.GET()).rejects.toThrow('.raw()')
    const Tick = z.object({ n: z.number() })
    const ticks = f.builder().def_url('/ticks').def_response(eventStream(Tick)).build({ baseUrl })
    expect((await take(await ticks(), 2)).map(({ data }) => data.n)).toEqual([0, 1])
  })
})
