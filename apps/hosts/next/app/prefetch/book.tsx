'use client'

import { queryOptions } from '@fetchtree/fetch/tanstack'
import { type DehydratedState, hydrate, QueryClient, useQuery } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { library } from '../../client'

export function Book({ state }: { state: DehydratedState }): ReactNode {
  const [cache] = useState(() => {
    const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
    hydrate(client, state)
    return client
  })
  const useBook = (bookId: number) =>
    useQuery(queryOptions(library.books.$bookId.GET, { params: { bookId } }), cache).data?.id
  const ids = [useBook(7), useBook(8)]
  return <main id={ids.every(Boolean) ? 'done' : undefined}>{ids.join()}</main>
}
