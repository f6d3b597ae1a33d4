import { FetchResponseError } from '@fetchtree/fetch'
import { mutationOptions, queryKey } from '@fetchtree/fetch/tanstack'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { client } from './client'
import type { BookModel } from './generated/index'

export function BookRow({ book }: { book: BookModel }): ReactNode {
  const cache = useQueryClient()
  const { mutate, error } = useMutation({
    ...mutationOptions(client.books.$bookId.cover.PUT),
    onSuccess: () => cache.invalidateQueries({ queryKey: queryKey(client.books) }),
  })
  const isRefused = error instanceof FetchResponseError && error.status === 415

  function upload(image: File | undefined): void {
    if (image) mutate({ params: { bookId: book.id }, body: { image } })
  }

  return (
    <li>
      {book.cover ? (
        <img className="cover" src={book.cover} alt={`Cover of ${book.title}`} />
      ) : (
        <span className={`cover ${book.genre}`}>{book.title[0]}</span>
      )}
      <div>
        <strong>{book.title}</strong>
        <span>
          {book.year} · {book.genre} · added{' '}
          {book.addedAt.toLocaleDateString('en', { dateStyle: 'medium' })}
        </span>
        {error && <small role="alert">{isRefused ? error.data.title : error.message}</small>}
      </div>
      <label className="upload">
        Upload cover
        <input type="file" onChange={({ target }) => upload(target.files?.[0])} />
      </label>
    </li>
  )
}
