// One server for the hosts that take a fetch handler as it is.
import { eventStream, f, multipartBody } from '@fetchtree/fetch'
import { createHandler } from '@fetchtree/fetch/server'
import * as z from 'zod'

const base = f.builder().def_json()

export const routes = {
  notes: {
    $id: {
      GET: base.def_params(z.object({ id: z.int() })),
      PUT: base
        .def_body(z.object({ text: z.string() }))
        .def_response(z.object({ text: z.string() })),
    },
  },
  files: { POST: base.def_body(multipartBody(z.object({ file: z.instanceof(Blob) }))) },
  ticks: { GET: base.def_response(eventStream(z.int())) },
  producers: { GET: base.def_response(z.int()) },
}

let producers = 0

async function* ticks(signal: AbortSignal): AsyncGenerator<{ data: number }> {
  producers++
  try {
    for (let data = 0; ; data++) {
      yield { data }
      // Workers drop the timers of a request whose client has left, so the wait must end at once.
      await new Promise((resolve) => {
        setTimeout(resolve, 10)
        signal.onabort = resolve
      })
    }
  } finally {
    producers--
  }
}

export const handle = createHandler(
  f.router('/served', routes),
  {
    notes: {
      $id: {
        GET: ({ params, cookies, context }) => ({
          status: 200,
          body: { ...params, ...cookies, context },
          headers: { 'set-cookie': ['a=1', 'b=2'] },
        }),
        PUT: ({ body }) => ({ status: 200, body }),
      },
    },
    files: {
      POST: async ({ body: { file } }) => ({ status: 200, body: [file.name, await file.text()] }),
    },
    ticks: { GET: ({ signal }) => ({ status: 200, body: ticks(signal) }) },
    producers: { GET: () => ({ status: 200, body: producers }) },
  },
  { context: (_request: Request, ...host: unknown[]) => Object.keys(host[0] ?? {}) },
)
