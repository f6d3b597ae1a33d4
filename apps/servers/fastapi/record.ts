import { peek, type RecordCalls } from '../support/learning.ts'
import { PNG } from '../support/values.ts'
import { createClient } from './api/index.ts'

export const record: RecordCalls = async (config) => {
  const auth = { OAuth2PasswordBearer: { username: 'ada', password: 'bookworm' } }
  const client = createClient({ ...config, auth })
  const { id } = await client.books.POST({ body: { title: 'Undated', genre: 'poetry' } })
  const params = { book_id: id }
  await client.books.$book_id.cover.PUT({ params, body: { file: new File([PNG], 'a.png') } })
  await client.books.$book_id.cover.GET({ params })
  await client.books.$book_id.GET.safe({ params: { book_id: 0 } })
  await peek(await client.ticks.GET.raw())
}
