import { infiniteQueryOptions } from '@fetchtree/fetch/tanstack'
import { useInfiniteQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { BookRow } from './BookRow'
import { client } from './client'

export function BookList(): ReactNode {
  const { data, error, hasNextPage, fetchNextPage, isFetching } = useInfiniteQuery(
    infiniteQueryOptions(
      client.books.GET,
      { query: { limit: 4 } },
      {
        param: 'after',
        initialPageParam: null as string | null,
        getNextPageParam: (page) => page.next,
      },
    ),
  )

  return (
    <section className="card">
      <h2>On the shelf</h2>
      {error && <p role="alert">{error.message}</p>}
      <ul>
        {data?.pages
          .flatMap(({ items }) => items)
          .map((book) => (
            <BookRow key={book.id} book={book} />
          ))}
      </ul>
      {hasNextPage && (
        <button
          type="button"
          className="quiet"
          disabled={isFetching}
          onClick={() => fetchNextPage()}
        >
          Show more
        </button>
      )}
    </section>
  )
}
