/** @jest-environment jsdom */
// This environment has no `fetch`, so a call that got past a spy would fail.
import { mutationOptions, queryOptions } from '@fetchtree/fetch/tanstack'
import { MutationObserver, QueryClient } from '@tanstack/react-query'
import { api } from './api'

it('lets a spy answer a query', async () => {
  const page = { items: [], next: null }
  const spy = jest.spyOn(api.books, 'GET').mockResolvedValue(page)
  const options = queryOptions(api.books.GET, { query: { limit: 1 } })
  expect(await new QueryClient().fetchQuery(options)).toEqual(page)
  expect(spy).toHaveBeenCalledWith({ query: { limit: 1 }, signal: expect.any(AbortSignal) })
  spy.mockRestore()
  expect(api.books.GET.safe).toBeInstanceOf(Function)
})

it('lets an assigned mock answer a mutation', async () => {
  Object.assign(api.sessions, { POST: jest.fn().mockResolvedValue({ token: 't' }) })
  const mutation = new MutationObserver(new QueryClient(), mutationOptions(api.sessions.POST))
  expect(await mutation.mutate({ body: { email: 'a@b.test', password: 'b' } })).toEqual({
    token: 't',
  })
})
