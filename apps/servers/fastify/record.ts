import type { RecordCalls } from '../support/learning.ts'
import { PNG } from '../support/values.ts'
import { createClient } from './api/index.ts'

export const record: RecordCalls = async (config) => {
  const client = createClient({ ...config, auth: { bearer: { token: 'ada-token' } } })
  const { id } = await client.books.POST({ body: { title: 'Emma', genre: 'fiction' } })
  const params = { id }
  await client.books.$id.cover.PUT({ params, body: { file: new File([PNG], 'a.png') } })
  await client.books.$id.cover.GET({ params })
  await client.books.$id.GET.safe({ params: { id: 0 } })
}
