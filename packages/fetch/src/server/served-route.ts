import type { Endpoint } from '../contracts/definition.ts'
import { toValidationError } from '../contracts/validator.ts'
import { acceptedBodies, type BodyRules } from './body/accepted.ts'
import { readBody } from './body/body.ts'
import { type InputPhase, invalidRequest, type RequestIssue, type ServerPhase } from './errors.ts'
import { isFullyDescribed, isGenerated } from './generated.ts'
import type { Input } from './handler-input.ts'
import type { Limits } from './limits.ts'
import { headerView } from './parameters/headers.ts'
import { createReaders, type InputReaders } from './readers.ts'
import { Replies } from './reply/reply.ts'
import type { AnyHandler, HandledRoute } from './routes.ts'
import type { PathValues, Template } from './routing/template.ts'
import { dropHidden } from './schema/one-way.ts'
import type { ParseResult } from './schema/validate.ts'
import type { Guard, Schemes } from './security.ts'
import { UnstrippableError } from './undeclared/probe.ts'

/** What a route takes from its server. */
export interface RouteSettings {
  template: Template
  guard: Guard | undefined
  limits: Limits
  schemes: Schemes
  strictReplies: boolean
}

/** The names of the API keys in one location. */
function keyNames(schemes: Schemes, location: string): string[] {
  return Object.values(schemes).flatMap((scheme) =>
    scheme.type === 'apiKey' && scheme.in === location ? scheme.name : [],
  )
}

/** A route with all that serving it takes. */
export class ServedRoute {
  readonly endpoint: Endpoint
  readonly handler: AnyHandler
  readonly guard: Guard | undefined
  readonly replies: Replies
  readonly #settings: RouteSettings
  readonly #bodies: readonly BodyRules[]
  /** Made on the first request, since most routes of a big API never get one. */
  #readers: InputReaders | undefined

  constructor({ endpoint, handler }: HandledRoute, settings: RouteSettings) {
    this.endpoint = endpoint
    this.handler = handler
    this.guard = settings.guard
    this.replies = new Replies(endpoint, settings.strictReplies)
    this.#settings = settings
    const { definition, route } = endpoint
    const hasNoBody =
      /^(GET|HEAD)$/.test(route.method) || (isFullyDescribed(endpoint) && !definition.body)
    this.#bodies = hasNoBody ? [] : acceptedBodies(definition, isGenerated(endpoint))
  }

  #createReaders(): InputReaders {
    const { template, limits, schemes } = this.#settings
    const fixed = [
      ...template.query.flatMap(([name]) => (name.names.length ? [] : name.literals)),
      ...template.selectors.map(([name]) => name),
    ]
    const reserved = {
      query: [...fixed, ...keyNames(schemes, 'query')],
      cookies: keyNames(schemes, 'cookie'),
    }
    return createReaders(this.endpoint, { limits, filter: dropHidden, reserved })
  }

  /**
   * Reads a request's parts into a handler's input, or refuses it with the issues of them all.
   * `progress` follows the part at hand.
   */
  async readInput(
    input: Input,
    path: PathValues,
    search: string,
    progress: { phase: ServerPhase },
  ): Promise<void> {
    this.#readers ??= this.#createReaders()
    const readers = this.#readers
    const { request } = input
    const { headers } = request
    const { definition, route } = this.endpoint
    const issues: RequestIssue[] = []
    const take = (part: InputPhase, parsed: ParseResult): unknown => {
      if (parsed.crash?.error instanceof UnstrippableError)
        throw toValidationError(route, part, parsed.wire, parsed.crash.error)
      if (parsed.crash) throw parsed.crash.error
      for (const issue of parsed.issues ?? []) issues.push({ in: part, ...issue })
      return parsed.value
    }

    progress.phase = 'params'
    if (path.length > 0) input.params = take('params', await readers.params(path))
    progress.phase = 'query'
    if (search || definition.query) input.query = take('query', await readers.query(search))
    progress.phase = 'headers'
    input.headers = definition.headers?.validator
      ? take('headers', await readers.headers(headers))
      : headerView(headers)
    progress.phase = 'cookies'
    const cookie = headers.get('cookie')
    if (cookie || definition.cookies) input.cookies = take('cookies', await readers.cookies(cookie))
    progress.phase = 'body'
    if (this.#bodies.length > 0) {
      const parsed = await readBody(request, this.#bodies, readers.bodySettings)
      input.body = take('body', parsed)
      input.contentType = parsed.mediaType
    }

    if (!issues[0]) return
    progress.phase = issues[0].in
    throw invalidRequest(issues)
  }
}
