import { paginate } from '@fetchtree/fetch'
import { beforeAll, expect, inject, it } from 'vitest'
import { bytesOf, PNG, take } from '../support/values.ts'
import { createClient } from './api/index.ts'

let token: string | undefined
const client = createClient({
  baseUrl: inject('fastify'),
  auth: { bearer: { token: () => token } },
})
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
  expect(await client.books.$id.GET(own)).toEqual({ id, title: 'A', genre: 'poetry', note: '' })
  expect(await client.books.$id.DELETE(own)).toBeUndefined()
  await expect(client.books.$id.GET(own)).rejects.toThrow('status 404: Book not found')
})

it('filters and pages', async () => {
  expect(await client.books.GET({ query: { genre: ['poetry'] } })).toMatchObject([
    { title: 'Odes' },
  ])
  const all = paginate(
    client.books.GET,
    { query: { genre: ['fiction'] } },
    { by: 'page', param: 'page' },
  )
  expect((await take(all)).map(({ title }) => title)).toEqual(['Emma', 'Persuasion', 'Sanditon'])
})

it('uploads bytes, and downloads the same', async () => {
  const { PUT, GET } = client.books.$id.cover
  await PUT({ params, body: { file: new Uint8Array(PNG) } })
  // A route without a response schema is described as no content, so only raw() has a type for it.
  expect(await bytesOf(await (await GET.raw({ params })).blob())).toEqual(PNG)
})

it('says why it was refused', async () => {
  const add = client.books.POST({ body: { title: '', genre: 'poetry' }, validate: 'off' })
  await expect(add).rejects.toThrow('status 400: body/title must NOT have fewer than 1 characters')
})

it('streams lines', async () => {
  expect((await take(await client.ticks.GET(), 2)).map(({ n }) => n)).toEqual([0, 1])
})
