import type { Operation } from '../../ir/api.ts'
import { encodeAll } from '../../shared/bytes.ts'
import { GENERATED_MARK } from '../../shared/generated-files.ts'
import { printApi } from './api.ts'
import { printAuth } from './auth.ts'
import { oneLine } from './comment.ts'
import { printModels } from './models.ts'
import { type FileText, Module } from './module.ts'
import { printSchemas } from './nodes/declarations.ts'
import type { Plan } from './plan.ts'
import { SchemaHints } from './zod/hints.ts'

/** From this many characters on, checking the output costs a user more than it is worth. */
const LARGE_OUTPUT = 500_000

/** typescript-eslint bans the pragma. The exemption names no rule, since ESLint refuses one that it lacks. */
const NOCHECK = '// eslint-disable-next-line\n// @ts-nocheck\n'

/** What to print beyond the plan. */
export interface Extras {
  mocks: boolean
  tsNocheck: 'auto' | 'always' | 'never'
  /** The operations that keep their code, if not all do. */
  kept?: ReadonlySet<Operation> | undefined
}

function printIndex(plan: Plan, names: Iterable<string>): FileText {
  const module = new Module(plan)
  const printExport = (name: string): string => {
    const source = module.sibling(name.replace('.ts', ''))
    if (name !== 'schemas.ts') return `export * from ${source}`
    // The nodes have the same names as the zod schemas. React Native's Babel preset refuses `export * as`.
    const namespace = plan.localName('schemas')
    return `import * as ${namespace} from ${source}\nexport { ${namespace} }`
  }
  return module.print([[...names].sort().map(printExport).join('\n')])
}

/** The bytes of each output file, by name. */
export async function emit(
  plan: Plan,
  { mocks, tsNocheck, kept }: Extras,
): Promise<Map<string, Buffer>> {
  const { validation, validator, zod } = plan.options
  const hints = validation && zod !== 'none' ? new SchemaHints(plan) : undefined
  const files = new Map([['models.ts', printModels(plan, hints)]])
  if (validator === 'builtin') files.set('schemas.ts', printSchemas(plan))
  if (!plan.options.modelsOnly) {
    files.set('api.ts', printApi(plan, hints, kept))
    files.set('auth.ts', printAuth(plan))
  }
  files.set('index.ts', printIndex(plan, files.keys()))
  // Measured before the mocks, so that asking for them changes no other file.
  const isLarge =
    [...files.values()].flat().reduce((length, text) => length + text.length, 0) > LARGE_OUTPUT
  if (mocks) files.set('mocks.ts', (await import('./mocks/handlers.ts')).printMocks(plan, kept))

  const { title, version = '' } = plan.api
  const header = `${GENERATED_MARK} from ${oneLine(`${title} ${version}`)}. Do not edit.\n`
  const pragma = tsNocheck === 'always' || (tsNocheck === 'auto' && isLarge) ? NOCHECK : ''
  return new Map(
    [...files].map(([name, text]) => [name, encodeAll([header, pragma, '\n', ...text])]),
  )
}
