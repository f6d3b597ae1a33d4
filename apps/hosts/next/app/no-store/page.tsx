import type { ReactNode } from 'react'
import { library } from '../../client'

export default async function Page(): Promise<ReactNode> {
  const { items } = await library.books.GET({ options: { cache: 'no-store' } })
  return <main>{items[0]?.title}</main>
}
