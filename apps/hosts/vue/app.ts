import { queryOptions } from '@fetchtree/fetch/tanstack'
import { useQuery } from '@tanstack/vue-query'
import { computed, type Ref } from 'vue'
import { api } from './api/index'

/** The first page of books, for filters that may change. */
export function useTitles(filters: { limit: number }): Ref<string[] | undefined> {
  const { data } = useQuery(computed(() => queryOptions(api.books.GET, { query: filters })))
  return computed(() => data.value?.items.map(({ title }) => title))
}
