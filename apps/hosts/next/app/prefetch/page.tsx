import { queryOptions } from '@fetchtree/fetch/tanstack'
import { dehydrate, QueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { library } from '../../client'
import { Book } from './book'

export const dynamic = 'force-dynamic'

export default async function Page(): Promise<ReactNode> {
  const cache = new QueryClient()
  await cache.prefetchQuery(queryOptions(library.books.$bookId.GET, { params: { bookId: 7 } }))
  return <Book state={dehydrate(cache)} />
}
