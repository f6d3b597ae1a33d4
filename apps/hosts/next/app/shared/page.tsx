import type { ReactNode } from 'react'
import { bearer, echoing } from '../../client'

export default async function Page(props: {
  searchParams: Promise<{ timeout: string; auth?: string }>
}): Promise<ReactNode> {
  const query = await props.searchParams
  const client = echoing({ timeout: Number(query.timeout), middleware: query.auth ? bearer() : [] })
  const call = () => client.GET({ params: { path: 'shared' }, query })
  await Promise.all([call(), call()])
  return <main>done</main>
}
