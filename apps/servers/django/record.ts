import type { RecordCalls } from '../support/learning.ts'
import { createClient } from './api/index.ts'

export const record: RecordCalls = async (config) => {
  const body = { username: 'josé', password: 'bookworm' }
  const { token } = await createClient(config).login.POST({ body })
  const client = createClient({ ...config, auth: { tokenAuth: { value: `Token ${token}` } } })
  await client.books.POST({ body: { title: 'Blank', genre: 'poetry' } })
  await client.books.POST.safe({ body: { title: 'Blank', genre: 'poetry' } })
  await client.books.GET()
}
