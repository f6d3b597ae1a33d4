import type { Content, Operation } from '../../../ir/api.ts'
import { dereference } from '../../../ir/build.ts'
import { spendOutput, workingOn } from '../../../shared/budget.ts'
import { block, call, literal, quote } from '../code.ts'
import { type FileText, Module } from '../module.ts'
import { operationKey } from '../names.ts'
import type { Plan } from '../plan.ts'
import { createSampler, type Sample } from './sample.ts'

/** What is sent where the description's media type is a range, such as `text/*`. */
const CONCRETE_TYPES: Partial<Record<Content['format'], string>> = {
  text: 'text/plain',
  binary: 'application/octet-stream',
}

function bodyOf({ format, schema, examples }: Content, sample: Sample): unknown {
  switch (format) {
    case 'binary':
      return 'sample'
    case 'lines':
    case 'events':
      return [sample(schema) ?? null]
    case 'eventData':
      return [{ data: sample(schema) ?? null }]
    case 'text':
      return sample(schema, examples) ?? ''
    default:
      return sample(schema, examples) ?? null
  }
}

/** The `Content-Type` of a mock. Without one, it is sent as JSON. */
function contentTypeOf({ format, mediaType }: Content): string | undefined {
  const declared = mediaType.replace(/;.*/, '')
  const isJson = format === 'json' || format === 'any'
  const isUsable = declared && !declared.includes('*') && (!isJson || /[/+]json$/.test(declared))
  return isUsable ? declared : CONCRETE_TYPES[format]
}

function replyOf(
  { successes, responseHeaders }: Operation,
  plan: Plan,
  sample: Sample,
): Record<string, unknown> {
  const [response] = successes
  const [content] = response?.contents ?? []
  const headers = responseHeaders
    .filter(({ name, required }) => required && !/^content-|^transfer-/i.test(name))
    .map(({ name, schema }) => [
      name,
      dereference(schema, plan.api.models).kind === 'unknown'
        ? 'string'
        : String(sample(schema)).replace(/[^ -~]/g, ''),
    ])
  const contentType = content && contentTypeOf(content)
  return {
    // A range such as `2XX` is no number.
    status: Number(response?.status) || 200,
    ...(contentType && contentType !== 'application/json' && { contentType }),
    ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
    ...(content && { body: bodyOf(content, sample) }),
  }
}

/** Prints `mocks.ts`. */
export function printMocks(plan: Plan, kept?: ReadonlySet<Operation>): FileText {
  const module = new Module(plan)
  const { options, api } = plan
  const sample = createSampler(api.models, options)
  const handlers = api.operations
    .filter((operation) => kept?.has(operation) ?? true)
    .map((operation) => {
      const unit = `client${plan.accessOf(operation)}`
      return workingOn(`the mock of ${operationKey(operation)}`, () => {
        const handler = call('mockFixed', unit, literal(replyOf(operation, plan, sample)))
        spendOutput(handler.length)
        return handler
      })
    })
  const body = [
    'const client = createClient(config)',
    `return literalPathsFirst(${block('[', handlers, ']', ',')})`,
  ]
  const declaration = handlers.length
    ? `function createHandlers(config: ClientConfig = {}): HttpHandler[] ${block('{', body, '}')}`
    : 'const createHandlers: (config?: ClientConfig) => HttpHandler[] = () => []'
  return module.print(
    [
      `/** msw handlers that answer every operation with its example, or else with a made-up value. */
export ${declaration}`,
    ],
    [
      ...(handlers.length
        ? [`import { literalPathsFirst, mockFixed } from ${quote(`${options.runtimeImport}/msw`)}`]
        : []),
      "import type { HttpHandler } from 'msw'",
      `import { type ClientConfig${handlers.length ? ', createClient' : ''} } from ${module.sibling('api')}`,
    ],
  )
}
