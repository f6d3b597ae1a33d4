import type { ReactNode } from 'react'
import { echoing } from '../../client'

export default async function Page(): Promise<ReactNode> {
  const options = { next: { revalidate: 0 } }
  const result = await echoing().GET.safe({ params: { path: 'books' }, options })
  return <main>{result.ok ? 'Emma' : result.error.message}</main>
}
