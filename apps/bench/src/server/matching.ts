import { f } from '@fetchtree/fetch'
import { createHandler } from '@fetchtree/fetch/server'
import { compared, inTurns, median, printTable } from '../measure.ts'

const CALLS = 20_000
const ROUNDS = 21

/** Makes a function that times one request to an API of this size. Its handlers do nothing. */
function timerFor(routes: number): () => Promise<number> {
  const treeOf = <Leaf>(GET: Leaf) =>
    Object.fromEntries(
      Array.from({ length: routes }, (_, at) => [`kind${1000 + at}`, { $id: { parts: { GET } } }]),
    )
  const response = new Response()
  const handle = createHandler(
    f.router('', treeOf(f.builder())),
    treeOf(() => response),
  )
  // Ten routes, evenly spread, the last one among them.
  const requests = Array.from(
    { length: 10 },
    (_, at) => new Request(`http://localhost/kind${999 + ((at + 1) * routes) / 10}/7/parts`),
  )
  return async () => {
    const start = performance.now()
    for (let call = 0; call < CALLS; call++) {
      if ((await handle(requests[call % 10] as Request)) !== response) throw new Error('No match')
    }
    return ((performance.now() - start) / CALLS) * 1e6
  }
}

/** The time to find a route and call its handler, among 1,000 routes and among 10. */
export async function measureMatching(): Promise<void> {
  const times = await inTurns([timerFor(1000), timerFor(10)], ROUNDS, (time) => time())
  printTable(['', '1,000 routes', '10 routes'], [compared('One request', 'ns', times.map(median))])
}
