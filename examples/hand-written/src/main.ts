import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { connect, type Orders } from './shop'

const IN_STOCK = 3
const orders: Orders = []

const server = createServer(async (request, response) => {
  const send = (status: number, body: unknown) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  if (request.method === 'GET') return send(200, orders)
  const order = {
    ...((await json(request)) as Orders[number]),
    id: Number(request.url?.split('/').at(-1)),
  }
  if (order.quantity > IN_STOCK) return send(409, { inStock: IN_STOCK })
  orders.push(order)
  return send(200, order)
}).listen(0, '127.0.0.1')
await once(server, 'listening')

const shop = connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)

const params = { orderId: 7 }
const result = await shop.orders.$orderId.PUT.safe({ params, body: { item: 'tea', quantity: 10 } })
if (!result.ok && result.status === 409) {
  console.log(`Only ${result.error.data.inStock} in stock.`)
  await shop.orders.$orderId.PUT({
    params,
    body: { item: 'tea', quantity: result.error.data.inStock },
  })
}
for (const { id, quantity, item } of await shop.orders.GET())
  console.log(`Order ${id}: ${quantity} x ${item}`)

server.close()
server.closeAllConnections()
