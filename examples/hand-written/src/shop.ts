import { f, type GetRouterConfig, type Router } from '@fetchtree/fetch'
import * as z from 'zod'

const Order = z.object({ id: z.number(), item: z.string(), quantity: z.int().positive() })
const Conflict = z.object({ inStock: z.number() })

const base = f.builder().def_json().def_default_timeout(5000)

const routes = {
  orders: {
    GET: base
      .def_searchparams(z.object({ item: z.string().optional() }))
      .def_response(z.array(Order)),
    $orderId: {
      PUT: base
        .def_body(Order.omit({ id: true }))
        .def_response(Order)
        .def_errors({ 409: Conflict }),
    },
  },
}

export type Shop = Router<typeof routes>
export type Orders = GetRouterConfig<Shop>['orders']['GET']

export function connect(baseUrl: string): Shop {
  const logging = f.middleware().use(async (request, next, { method, path }) => {
    const response = await next(request)
    console.log(`  ${method} ${path} -> ${response.status}`)
    return response
  })
  return f.router({ baseUrl, middleware: logging }, routes)
}
