import { FetchResponseError } from '@fetchtree/fetch'
import { mutationOptions, queryKey } from '@fetchtree/fetch/tanstack'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import { type ReactNode, type SubmitEvent, useState } from 'react'
import * as z from 'zod'
import { client } from './client'
import { Field } from './Field'
import { BookInput, Genre } from './generated/index'

export function AddBook(): ReactNode {
  const cache = useQueryClient()
  const [problems, setProblems] = useState<{ title?: string[]; year?: string[] }>({})
  const { mutate, error, isPending } = useMutation({
    ...mutationOptions(client.books.POST),
    onSuccess: () => cache.invalidateQueries({ queryKey: queryKey(client.books) }),
  })
  const isDuplicate = error instanceof FetchResponseError && error.status === 409

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    const form = event.currentTarget
    const fields = Object.fromEntries(new FormData(form))
    // The generated model holds every rule of the description.
    const book = BookInput.safeParse({ ...fields, year: Number(fields.year) })
    setProblems(book.success ? {} : z.flattenError(book.error).fieldErrors)
    if (book.success) mutate({ body: book.data }, { onSuccess: () => form.reset() })
  }

  return (
    <form className="card" onSubmit={submit} noValidate>
      <h2>Add a book</h2>
      <Field label="Title" name="title" problem={problems.title?.[0]} />
      <Field label="Year" name="year" type="number" problem={problems.year?.[0]} />
      <label>
        Genre
        <select name="genre">
          {Genre.options.map((genre) => (
            <option key={genre}>{genre}</option>
          ))}
        </select>
      </label>
      {error && (
        <p role="alert">
          {isDuplicate ? `We have that one: it is book ${error.data.existingId}.` : error.message}
        </p>
      )}
      <button type="submit" disabled={isPending}>
        Add book
      </button>
    </form>
  )
}
