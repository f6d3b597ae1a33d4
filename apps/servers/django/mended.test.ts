import { expect, inject, it } from 'vitest'
import { coverage } from '../support/learning.ts'
import { bytesOf, PNG, take } from '../support/values.ts'
import { createClient } from './api/mended/index.ts'

it('passes every call once it has learned, with types for what was undescribed', async () => {
  const { middleware, countUncalled } = coverage()
  let token: string | undefined
  const auth = { tokenAuth: { value: () => token && `Token ${token}` } }
  const client = createClient({ baseUrl: inject('django learning'), auth, middleware })
  const book = client.books.$id

  token = (await client.login.POST({ body: { username: 'josé', password: 'bookworm' } })).token
  const { id } = await client.books.POST({ body: { title: 'Odes', genre: 'poetry' } })
  const params = { id }
  expect((await client.books.GET()).results?.map(({ website }) => website)).toEqual(['', ''])
  await book.PUT({ params, body: { title: 'Odes', genre: 'fiction', website: '' } })
  await book.PATCH({ params, body: { cover: new File([PNG], 'a.png', { type: 'image/png' }) } })
  expect((await book.GET({ params })).genre).toBe('fiction')
  expect(await bytesOf(await book.download.GET({ params }))).toEqual(PNG)
  const twin = await client.books.POST.safe({ body: { title: 'Odes', genre: 'poetry' } })
  expect(twin.status === 400 && twin.error.data.title[0]).toMatch('already exists')
  await book.DELETE({ params })
  await client.users.GET()
  await client.users.$id.GET({ params: { id: 1 } })
  await client.schema.GET()
  expect((await take(await client.ticks.GET(), 2)).map(({ data }) => data.n)).toEqual([0, 1])
  expect(countUncalled(client)).toBe(0)
})
