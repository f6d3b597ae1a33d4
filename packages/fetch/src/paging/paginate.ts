import { callUnit, unitInfo, unitRoute } from '../client/info.ts'
import type { AnyUnit, UnitData, UnitInput } from '../client/types/unit.ts'
import { FetchError, FetchResponseError } from '../contracts/errors.ts'
import type { CallInput } from '../contracts/options.ts'
import { fillUrl } from '../request/path.ts'
import { resolveUrl, toAbsoluteUrl } from '../request/url.ts'
import { nextLink } from './link.ts'
import { type PageParameter, pageParameterOf, withPageParameter } from './parameter.ts'

/** How to get from one page to the next. */
export type Paging<Input, Page> = {
  /** Ends the walk when it returns false, which saves asking for an empty page. */
  hasMore?: (page: Page) => boolean
} & (
  | {
      by: 'link'
      /**
       * Finds the next page's URL, which must be on the same origin.
       * @default reads the `Link` header
       */
      next?: (page: Page, response: Response) => string | null | undefined
    }
  | ({
      by: 'cursor'
      /** The next page's cursor. `null`, `undefined`, `''` or one already used ends the walk. */
      next: (page: Page, response: Response) => string | number | bigint | null | undefined
    } & PageParameter<Input>)
  | ({
      by: 'page' | 'offset'
      /** @default the input's own value, else 1 for a page and 0 for an offset */
      start?: number
    } & PageParameter<Input>)
)

/** The items of all pages. Each loop starts from the first page, and fetches only as it goes. */
export interface Pages<Item, Page> extends AsyncIterable<Item> {
  /** The pages themselves. */
  pages(): AsyncIterable<Page>
}

type AnyPaging = Paging<CallInput, unknown> & { items?: (page: unknown) => unknown }

/** A spy that stands in for the unit gives no response, so its page has one without headers. */
async function fetchPage(
  unit: AnyUnit,
  input: CallInput,
  url?: string,
): Promise<[unknown, Response]> {
  const { data, response = new Response() } = await callUnit(unit, input, url)
  return [data, response]
}

async function* followLinks(
  unit: AnyUnit,
  input: CallInput,
  paging: Extract<AnyPaging, { by: 'link' }>,
): AsyncGenerator<unknown> {
  const seen = new Set<string>()
  for (let url: string | undefined; ; ) {
    const [page, response] = await fetchPage(unit, input, url)
    yield page
    const link = paging.next ? paging.next(page, response) : nextLink(response.headers.get('link'))
    if (!link) return

    const { route, pieces, definition } = unitInfo(unit).endpoint()
    const firstUrl = fillUrl(pieces, { ...(input.params as object) }, definition.params?.styles)
    const firstPage = toAbsoluteUrl(firstUrl)
    const next = resolveUrl(link, response.url || url || firstPage.href)
    // The router's headers and middleware may hold credentials that nothing marks as such.
    if (next.origin !== firstPage.origin) {
      throw new FetchError(route, `the next page is on another origin, ${next.origin}`)
    }
    url = next.href
    seen.add(response.url)
    if (seen.has(url)) return
    seen.add(url)
  }
}

/** Adds to a page number or an offset, and keeps its type. Some APIs describe these as strings. */
function advance(position: unknown, step: number): number | string | bigint {
  const next = Number(position) + step
  if (typeof position === 'string') return String(next)
  return typeof position === 'bigint' ? BigInt(next) : next
}

async function* stepParameter(
  unit: AnyUnit,
  input: CallInput,
  paging: Exclude<AnyPaging, { by: 'link' }>,
  itemsOf: (page: unknown) => unknown[],
): AsyncGenerator<unknown> {
  const route = unitRoute(unit)
  const given = pageParameterOf(input, paging, route)
  let position = given
  if (paging.by !== 'cursor') position ??= paging.start ?? (paging.by === 'page' ? 1 : 0)
  const seen = new Set<unknown>()
  while (!seen.has(position)) {
    seen.add(position)
    const fetched = await fetchPage(unit, withPageParameter(input, paging, position, route)).catch(
      (error) => {
        // Django REST framework and others answer 404 for a page past the last.
        const isPastEnd =
          paging.by !== 'cursor' &&
          seen.size > 1 &&
          error instanceof FetchResponseError &&
          error.status === 404
        if (!isPastEnd) throw error
      },
    )
    if (!fetched) return
    const [page, response] = fetched
    yield page
    if (paging.by === 'cursor') {
      position = paging.next(page, response) ?? ''
      if (position === '') return
    } else {
      const { length } = itemsOf(page)
      if (length === 0) return
      position = advance(position, paging.by === 'page' ? 1 : length)
    }
  }
}

/**
 * Walks the pages of any unit, by cursor, page number, offset or `Link` header.
 * @example
 * const orders = paginate(client.orders.GET, { query: { limit: 50 } }, {
 *   by: 'cursor', param: 'after', next: (page) => page.next, items: (page) => page.data,
 * })
 * for await (const order of orders) console.log(order.id)
 */
export function paginate<
  U extends AnyUnit,
  Item = UnitData<U> extends readonly (infer Member)[] ? Member : never,
>(
  unit: U,
  input: UnitInput<U>,
  paging: Paging<UnitInput<U>, UnitData<U>> &
    (UnitData<U> extends readonly unknown[] ? unknown : { items: unknown }) & {
      /** Finds the items in a page. Not needed where the page is an array. */
      items?: (page: UnitData<U>) => readonly Item[] | null | undefined
    },
): Pages<Item, UnitData<U>> {
  const route = unitRoute(unit)
  const options = paging as AnyPaging
  const itemsOf = (page: unknown): unknown[] => {
    const items = (options.items ? options.items(page) : page) ?? []
    if (Array.isArray(items)) return items
    throw new FetchError(route, 'a page is not an array: say where its items are with `items`')
  }
  async function* pages(): AsyncGenerator<UnitData<U>> {
    const first = (input ?? {}) as CallInput
    const source =
      options.by === 'link'
        ? followLinks(unit, first, options)
        : stepParameter(unit, first, options, itemsOf)
    for await (const page of source) {
      yield page as UnitData<U>
      if (options.hasMore && !options.hasMore(page)) return
    }
  }
  return {
    pages,
    async *[Symbol.asyncIterator]() {
      for await (const page of pages()) yield* itemsOf(page) as Item[]
    },
  }
}
