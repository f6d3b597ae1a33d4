// Compiled against the client that main.tsp gives, and run with the URL of a server.
import { createClient } from './api/index.ts'

const client = createClient({
  baseUrl: String(process.argv[2]),
  auth: { BearerAuth: { token: 'token' } },
})

const listed = await client.orders.GET({ query: { status: 'open', tag: ['a', 'b'] } })
const created = await client.orders.POST({
  headers: { 'idempotency-key': 'once' },
  body: { status: 'open', quantity: 2, note: null },
})
const missing = await client.orders.$orderId.GET.safe({ params: { orderId: 404 } })
const invalid = await client.orders.$orderId.GET.safe({ params: { orderId: 0 } })

// @ts-expect-error Status has no such member.
void (() => client.orders.GET({ query: { status: 'lost' } }))

console.log(
  JSON.stringify({
    quantities: listed.map(({ quantity }) => quantity satisfies number),
    id: created.id satisfies number,
    reason: !missing.ok && missing.status === 404 && missing.error.data.reason,
    acceptsInvalid: invalid.ok,
  }),
)
