'use server'

import { plainResult } from '@fetchtree/fetch'
import { library } from '../../client'

export async function addBook(year: number) {
  return plainResult(
    await library.books.POST.safe({ body: { title: 'Emma', genre: 'fiction', year } }),
  )
}
