import { FLAGS, type Flag } from './arguments.ts'

function usageOf({ flag, short, choices, value }: Flag): string {
  const operand = choices?.join('|') ?? value
  return `${short ? `-${short}, ` : '    '}--${flag}${operand ? ` <${operand}>` : ''}`
}

/** What `--help` prints. */
export function helpText(): string {
  const width = Math.max(...FLAGS.map((flag) => usageOf(flag).length))
  return `Generates a typed, validated client from an OpenAPI or TypeSpec description.

Usage
  fetchtree init [file|url] [options]
  fetchtree generate [options]
  fetchtree learn --traffic <har> [options]

Examples
  fetchtree init openapi.yaml    (writes a config and a script, and generates)
  fetchtree generate -i openapi.yaml -o src/api
  fetchtree generate -i https://example.com/openapi.json -H "Authorization: Bearer $TOKEN" -o src/api
  fetchtree generate -i github.json -o src/github --used-in 'src/**/*.{ts,tsx}'
  fetchtree generate -i main.tsp -o internal/types --language go
  fetchtree generate --watch    (with the options in fetchtree.config.ts)
  fetchtree learn -i openapi.yaml --traffic session.har --overlay fixes.yaml    (mends the description)

Options
${FLAGS.map((flag) => `  ${usageOf(flag).padEnd(width)}  ${flag.help}`).join('\n')}

The first of several choices is the default. A flag wins over the config file, and --no-<flag>
turns a switch off.`
}
