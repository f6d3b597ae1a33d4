import { block, quote, sectionHeading } from './code.ts'
import type { FormatImport, Plan } from './plan.ts'
import { printZodImports, printZodSetUp } from './zod/flavour.ts'
import { HELPER_NAMES, printHelpers } from './zod/helpers.ts'
import type { Helper } from './zod/scope.ts'

const RUNTIME_VALUES = [
  'anyResponse',
  'apiKeyAuth',
  'authMiddleware',
  'basicAuth',
  'bearerAuth',
  'binaryBody',
  'bindLeaves',
  'blobResponse',
  'byMediaType',
  'byStatus',
  'cookieStyle',
  'decoded',
  'deepObjectStyle',
  'delimitedStyle',
  'droppedOperation',
  'encoded',
  'eventItems',
  'eventStream',
  'f',
  'formStyle',
  'headerStyle',
  'hrefStyle',
  'jsonBody',
  'jsonLines',
  'jsonLinesBody',
  'jsonStyle',
  'labelStyle',
  'losslessJson',
  'matrixStyle',
  'multiSegmentStyle',
  'multipartBody',
  'nestedStyle',
  'oauth2Auth',
  'oneOfBodies',
  'operation',
  'optionalSegment',
  'querystringStyle',
  'routeSchemas',
  'selectServer',
  'simpleStyle',
  'stringResponse',
  'textBody',
  'textResponse',
  'typedHeaders',
  'urlencodedBody',
  'withDroppedRoutes',
] as const

const RUNTIME_TYPES = [
  'AnyUnit',
  'ApiKeyCredentials',
  'BasicCredentials',
  'BearerCredentials',
  'BinaryBody',
  'BoundOperations',
  'HeaderNames',
  'HeaderValues',
  'Leaf',
  'Middleware',
  'OAuth2Credentials',
  'RouteSchemas',
  'RouteTree',
  'RouterConfig',
  'ServerChoice',
  'ServerSentEvent',
  'UnitOf',
] as const

export type RuntimeName = (typeof RUNTIME_VALUES)[number] | (typeof RUNTIME_TYPES)[number]

/** Generated code once had a use for these, so an operation of such a name is exported under another. */
const FORMER_NAMES =
  `asWritten composedSchemas convertOnly describedKeywords describedSchema flagCombinations
  judgedObject keywords multipleOfAny unevaluatedKeywords`.split(/\s+/)

/** The names that no model and no operation can have, because generated code has its own use for them. */
export const OWN_NAMES: readonly string[] = [
  ...RUNTIME_VALUES,
  ...HELPER_NAMES,
  ...FORMER_NAMES,
  'z',
  'models',
  'routes',
  'routerConfig',
  'api',
  'createClient',
  'bindOperations',
  'schemasOf',
  'createAuthMiddleware',
  'createHandlers',
  'Client',
  'ClientConfig',
  'AuthConfig',
  'ServerVariables',
  // Bundlers and transpilers put uses of these into a module.
  'Object',
  'Symbol',
  'Promise',
]

const HELPERS_HEADING = sectionHeading('Helpers for the schemas above')

const byName = (a: string, b: string): number => (a.toLowerCase() < b.toLowerCase() ? -1 : 1)

const isTypeName = (name: string): boolean => /^[A-Z]/.test(name)

/** The statement that imports some of the runtime's names, unless there are none. */
function printImport(names: readonly string[], from: string): string[] {
  if (names.length === 0) return []
  const isTypeOnly = names.every(isTypeName)
  const items = names.map((name) => (isTypeName(name) && !isTypeOnly ? `type ${name}` : name))
  const list =
    items.join(', ').length > 60 ? block('{', items, '}', ',') : `{ ${items.join(', ')} }`
  return [`import ${isTypeOnly ? 'type ' : ''}${list} from ${quote(from)}`]
}

/** A file's text in pieces. Joining them would copy all of it, which may be 100 MB. */
export type FileText = readonly string[]

/** One generated file. Printers ask it for names, so it imports and declares exactly what is used. */
export class Module {
  readonly plan: Plan
  readonly #runtime = new Set<RuntimeName>()
  readonly #helpers = new Set<Helper>()
  readonly #codecs = new Set<FormatImport>()
  #usesZod = false
  #usesNamespace = false

  constructor(plan: Plan) {
    this.plan = plan
  }

  /** A member of zod, such as `z.string`. */
  zod(member: string): string {
    this.#usesZod = true
    return `z.${member}`
  }

  runtime(name: RuntimeName): string {
    this.#runtime.add(name)
    return name
  }

  /** A member of the runtime's namespace for nodes and for zod, such as `ft.maxLength`. */
  codegen(member: string): string {
    const { runtimeImport, codegenImport } = this.plan.options
    // The main entry's copy of the namespace has no types.
    if (codegenImport === runtimeImport && isTypeName(member))
      return `import(${quote(runtimeImport)}).${member}`
    this.#usesNamespace = true
    return `${this.plan.localName('ft')}.${member}`
  }

  helper(name: Helper): string {
    // Every other helper names zod.
    this.#usesZod ||= name !== 'define'
    this.#helpers.add(name)
    return name
  }

  codec(codec: FormatImport): string {
    this.#codecs.add(codec)
    return codec.local
  }

  /** The quoted specifier of another generated file. */
  sibling(name: string): string {
    return quote(`./${name}${this.plan.options.importExtension}`)
  }

  /** The whole file, less its header. Helpers come last, so that the API is what a reader sees first. */
  print(declarations: readonly string[], ownImports: readonly string[] = []): FileText {
    // First, since helpers import what they need.
    const helpers = printHelpers(this.#helpers, this)
    const imports = [
      ...this.#runtimeImports(),
      ...(this.#usesNamespace ? [this.#namespaceImport()] : []),
      ...(this.#usesZod ? printZodImports(this) : []),
      // Were this reached as `z.core.processSchema`, a bundler would keep all of `z.core`.
      ...(this.#helpers.has('withMetadata') || this.#helpers.has('judgeFirst')
        ? ["import { processSchema as processZodSchema } from 'zod/v4/core'"]
        : []),
      ...[...this.#codecs].map(
        ({ name, local, from }) => `import { ${name} as ${local} } from ${quote(from)}`,
      ),
      ...ownImports,
    ]
    const setUp = this.#usesZod ? printZodSetUp(this) : []
    const heading = helpers.length > 0 ? [HELPERS_HEADING] : []
    const parts = [imports.join('\n'), ...setUp, ...declarations, ...heading, ...helpers].filter(
      Boolean,
    )
    const [first = 'export {}', ...others] = parts
    return [first, ...others.flatMap((part) => ['\n\n', part]), '\n']
  }

  #namespaceImport(): string {
    const { runtimeImport, codegenImport } = this.plan.options
    const name = this.plan.localName('ft')
    const binding =
      codegenImport === runtimeImport ? `{ codegenNamespace as ${name} }` : `* as ${name}`
    return `import ${binding} from ${quote(codegenImport)}`
  }

  #runtimeImports(): string[] {
    const { runtimeImport, codegenImport } = this.plan.options
    const names = [...this.#runtime].sort(byName)
    if (codegenImport === runtimeImport) return printImport(names, runtimeImport)
    const values = names.filter((name) => !isTypeName(name))
    return [
      ...printImport(names.filter(isTypeName), runtimeImport),
      ...printImport(values, codegenImport),
    ]
  }
}
