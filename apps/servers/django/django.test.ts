import { paginate } from '@fetchtree/fetch'
import { beforeAll, describe, expect, inject, it } from 'vitest'
import { bytesOf, PNG, take } from '../support/values.ts'
import { createClient } from './api/index.ts'

let token: string | undefined
const client = createClient({
  baseUrl: inject('django'),
  auth: { tokenAuth: { value: () => token && `Token ${token}` } },
})
const website = 'https://books.test/'
const params = { id: 1 }

beforeAll(async () => {
  token = (await client.login.POST({ body: { username: 'josé', password: 'bookworm' } })).token
  for (const title of ['Emma', 'Persuasion', 'Sanditon']) {
    await client.books.POST({ body: { title, genre: 'fiction', website } })
  }
  await client.books.POST({ body: { title: 'Odes', genre: 'poetry', website } })
})

it('takes a name that Python’s \\w allows', async () => {
  expect((await client.users.GET()).results).toEqual([{ id: 1, username: 'josé' }])
})

it('creates, reads, blanks and deletes', async () => {
  const { id } = await client.books.POST({
    body: { title: 'A', genre: 'poetry', note: 'n', price: '1.10', website },
  })
  const own = { params: { id } }
  await client.books.$id.PATCH({ ...own, body: { note: '', price: null } })
  expect(await client.books.$id.GET(own)).toMatchObject({
    title: 'A',
    note: '',
    price: null,
    cover: null,
  })
  expect(await client.books.$id.DELETE(own)).toBeUndefined()
  await expect(client.books.$id.GET(own)).rejects.toThrow('status 404: Not found.')
})

it('filters, and pages by number or by link', async () => {
  const found = await client.books.GET({
    query: { genre__in: ['fiction', 'poetry'], title__icontains: 'des' },
  })
  expect(found.results).toMatchObject([{ title: 'Odes' }])
  const { GET } = client.books
  const walks = [
    paginate(
      GET,
      { query: { genre: 'fiction' } },
      { by: 'page', param: 'page', items: (page) => page.results },
    ),
    paginate(
      GET,
      { query: { genre: 'fiction' } },
      { by: 'link', next: (page) => page.next, items: (page) => page.results },
    ),
  ]
  for (const walk of walks) {
    expect((await take(walk)).map(({ title }) => title)).toEqual(['Emma', 'Persuasion', 'Sanditon'])
  }
})

it('uploads to a field that is described as a URL, and downloads the same bytes', async () => {
  const cover = new File([PNG], 'cover.png', { type: 'image/png' })
  const book = await client.books.$id.PATCH({ params, body: { cover, note: 'é' } })
  expect(book).toMatchObject({ note: 'é', cover: expect.stringMatching(/\/media\/cover.*\.png$/) })
  expect(await bytesOf(await client.books.$id.download.GET({ params }))).toEqual(PNG)
})

it('gives the fields that it refused', async () => {
  const result = await client.books.POST.safe({ body: { title: 'Emma', genre: 'poetry' } })
  expect(result.status === 400 && result.error.data).toEqual({
    title: ['book with this title already exists.'],
  })
})

it('streams events', async () => {
  expect((await take(await client.ticks.GET(), 2)).map(({ data }) => data.n)).toEqual([0, 1])
})

describe('where its description is false', () => {
  it('a blank URL is no `uri`, so it passes only unchecked', async () => {
    const add = client.books.POST({ body: { title: 'Blank', genre: 'poetry' } })
    await expect(add).rejects.toThrow(
      /response\.website: .*answered 201, so a write may have happened/,
    )
    const found = await client.books.GET({
      query: { title__icontains: 'Blank' },
      validate: { response: 'off' },
    })
    expect(found.results).toMatchObject([{ website: '' }])
  })
})
