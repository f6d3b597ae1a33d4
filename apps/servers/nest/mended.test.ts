import { expect, inject, it } from 'vitest'
import { coverage } from '../support/learning.ts'
import { bytesOf, PNG, take } from '../support/values.ts'
import { createClient } from './api/mended/index.ts'

it('passes every call once it has learned, with types for what was undescribed', async () => {
  const { middleware, countUncalled } = coverage()
  const auth = { bearer: { token: 'ada-token' } }
  const client = createClient({ baseUrl: inject('nest learning'), auth, middleware })
  const book = client.books.$id

  await client.login.POST({ body: { username: 'ada', password: 'bookworm' } })
  const { id } = await client.books.POST({ body: { title: 'Odes', genre: 'poetry' } })
  const params = { id }
  expect(await client.books.GET()).toHaveLength(2)
  expect((await book.PATCH({ params, body: { note: null } })).note).toBeNull()
  await book.cover.POST({ params, body: { file: new File([PNG], 'b.png') } })
  expect(await bytesOf((await book.cover.GET({ params })).slice())).toEqual(PNG)
  await book.DELETE({ params })
  const gone = await book.GET.safe({ params })
  expect(gone.status === 404 && gone.error.data.message).toBe('Book not found')
  expect(await client.version.GET()).toBe('1.10')
  expect((await take(await client.ticks.GET(), 2)).map(({ data }) => data.n)).toEqual([0, 1])
  expect(countUncalled(client)).toBe(0)
})
