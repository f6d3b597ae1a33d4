import { inspect } from 'node:util'
import type { GenerateOptions } from '../options/options.ts'

/** Why a new project has the options that are not the defaults. */
const REASONS: Record<string, string> = {
  'openEnums: true': 'Accept enum values that the server adds later.',
  "validator: 'builtin'": 'Check calls without zod, which is faster and a smaller download.',
  "responseValidation: 'lenient'":
    'Accept a response that breaks a format or a limit, as long as its type is still true.',
}

/** The environment variable that stands in for a header's value, which may be a credential. */
export function variableOf(header: string): string {
  return `OPENAPI_${header.toUpperCase().replace(/\W/g, '_')}`
}

function literal(value: unknown): string {
  return Array.isArray(value)
    ? `[${value.map(literal).join(', ')}]`
    : inspect(value, { breakLength: Infinity })
}

function printHeaders(names: string[]): string {
  const members = names.map((name) => `${literal(name)}: process.env.${variableOf(name)} ?? ''`)
  return `{ ${members.join(', ')} }`
}

/** A config file with these options. `generator` is the name that the generator is imported by. */
export function printConfig(options: Partial<GenerateOptions>, generator: string): string {
  const lines = Object.entries(options).flatMap(([key, value]) => {
    const member = `${key}: ${key === 'headers' ? printHeaders(Object.keys(Object(value))) : literal(value)}`
    const reason = REASONS[member]
    return [...(reason ? [`  // ${reason}`] : []), `  ${member},`]
  })
  return `import { defineConfig } from '${generator}'

export default defineConfig({
${lines.join('\n')}
})
`
}
