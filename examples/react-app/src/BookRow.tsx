import { FetchResponseError, type Progress, progress } from '@fetchtree/fetch'
import { mutationOptions, queryKey } from '@fetchtree/fetch/tanstack'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { client } from './client'
import type { BookModel } from './generated/index'

export function BookRow({ book }: { book: BookModel }): ReactNode {
  const cache = useQueryClient()
  const [sent, setSent] = useState<Progress>()
  const { mutate, error, isPending } = useMutation({
    ...mutationOptions(client.books.$bookId.cover.PUT),
    onSuccess: () => cache.invalidateQueries({ queryKey: queryKey(client.books) }),
  })
  const isRefused = error instanceof FetchResponseError && error.status === 415

  function upload(image: File | undefined): void {
    if (!image) return
    const middleware = progress({ onUpload: setSent })
    mutate({ params: { bookId: book.id }, body: { image }, middleware })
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
        {isPending && <progress aria-label="Cover upload" value={sent?.loaded} max={sent?.total} />}
        {error && <small role="alert">{isRefused ? error.data.title : error.message}</small>}
      </div>
      <label className="upload">
        Upload cover
        <input type="file" onChange={({ target }) => upload(target.files?.[0])} />
      </label>
    </li>
  )
}
