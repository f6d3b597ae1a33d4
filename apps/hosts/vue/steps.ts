// Runs in the page. It is outside the `--used-in` glob, so the client has dropped routes.
import { queryKey } from '@fetchtree/fetch/tanstack'
import { VueQueryPlugin } from '@tanstack/vue-query'
import { createPinia, defineStore } from 'pinia'
import { createApp, reactive, ref } from 'vue'
import { type Client, createClient } from './api/index'
import { useTitles } from './app'
import { useBook } from './manual'

export function hold(): Promise<unknown[]> {
  const pinia = createPinia()
  const clients = [
    ref(createClient()).value,
    reactive(createClient()),
    defineStore('options', { state: () => ({ client: createClient() }) })(pinia).client,
    defineStore('setup', () => ({ client: createClient() }))(pinia).client,
  ] as Client[]
  return Promise.all(
    clients.map(async (client) => ({
      id: (await client.books.$bookId.GET({ params: reactive({ bookId: 3 }) })).id,
      key: queryKey(client.books),
      dropped: await client.sessions.POST({} as never).catch(String),
    })),
  )
}

const bookId = ref<number>()
const filters = reactive({ limit: 1 })

export function mount(): void {
  const setup = () => {
    const [book, titles] = [useBook(bookId), useTitles(filters)]
    return () => `${book.data.value?.id ?? 'none'} ${titles.value}`
  }
  createApp({ setup }).use(VueQueryPlugin).mount('main')
}

export function change(): void {
  bookId.value = 8
  filters.limit = 2
}
