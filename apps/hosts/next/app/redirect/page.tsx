import { f } from '@fetchtree/fetch'
import { notFound, redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { bearer, echoing } from '../../client'

const leave = (): never => redirect('/login')
const route = f.builder().def_url(`${process.env.API}/private`)

const CALLS: Record<string, () => Promise<unknown>> = {
  middleware: () => echoing({ middleware: leave }).GET.safe({ params: { path: 'echo' } }),
  refresh: () => echoing({ middleware: bearer(leave) }).GET.safe({ params: { path: 'private' } }),
  hook: () => route.def_fetch_err_handler(leave).def_query_mode('not_throw').build()({}),
  missing: () => route.def_fetch_err_handler(notFound).build().safe({}),
}

export default async function Page(props: {
  searchParams: Promise<{ from: string }>
}): Promise<ReactNode> {
  await CALLS[(await props.searchParams).from]?.()
  return <main>swallowed</main>
}
