// The generated mocks and a typed one, on whichever major of msw is installed.
import { deepStrictEqual } from 'node:assert'
import { mock } from '@fetchtree/fetch/msw'
import { setupServer } from 'msw/node'
import { createClient } from './generated/index.js'
import { createHandlers } from './generated/mocks.js'

const baseUrl = 'http://library.test'
const client = createClient({ baseUrl })
const server = setupServer(...createHandlers({ baseUrl }))
server.listen()
deepStrictEqual((await client.books.GET()).items.length, 1)

server.use(
  mock(client.books.$bookId.GET, ({ params }) => ({
    status: 404,
    body: { title: `No ${params.bookId + 1}` },
  })),
)
const result = await client.books.$bookId.GET.safe({ params: { bookId: 1 } })
deepStrictEqual(result.status === 404 && result.error.data.title, 'No 2')

console.log('mocked')
process.exit()
