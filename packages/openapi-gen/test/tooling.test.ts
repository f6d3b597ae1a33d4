// The output among a project's other tools: its formatter and its linter.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ESLint } from 'eslint'
import * as prettier from 'prettier'
import typescriptEslint from 'typescript-eslint'
import { describe, expect, it } from 'vitest'
import { type GenerateOptions, generate } from '../src/index.ts'
import {
  BIN,
  compile,
  description,
  failure,
  json,
  node,
  object,
  ok,
  project,
  read,
  ref,
  STRING,
} from './support.ts'

const schemas = {
  Pet: object({
    name: { type: 'string', pattern: '^[\\.\\-a-z]  \\x00$', description: 'No\u00a0break' },
    born: { type: 'string', format: 'date-time' },
    id: { type: 'integer', format: 'int64' },
    kind: { enum: ['cat', 'dog'] },
    extra: { type: 'object' },
    stamp: ref('Stamp'),
  }),
  Stamp: object({ at: { type: 'string', readOnly: true } }),
  Closed: { type: 'object', additionalProperties: false },
  Same: { allOf: [ref('Pet'), { properties: { extra: { type: 'object' } } }] },
  Either: { oneOf: [ref('Pet'), STRING] },
}
const input = description(
  { '/pets': { post: { requestBody: json(ref('Pet')), ...ok(ref('Either')) } } },
  schemas,
)

describe('typescript-eslint’s recommended rules', () => {
  /** Those of ESLint's own recommended rules that a description's text can break. */
  const TEXT_RULES = [
    'no-control-regex',
    'no-irregular-whitespace',
    'no-regex-spaces',
    'no-useless-escape',
  ]
  const rules = Object.fromEntries(TEXT_RULES.map((rule) => [rule, 'error' as const]))

  it.each<Partial<GenerateOptions>>([
    { mocks: true },
    { dates: true, int64: 'bigint', openEnums: true, unknownKeys: 'strip', compile: true },
    { zod: 'mini', describe: true, responseValidation: 'lenient' },
    { validation: false },
    { modelsOnly: true },
    { tsNocheck: 'always', mocks: true },
    { input: description(), mocks: true },
  ])('pass the output of %j', async (options) => {
    const cwd = project()
    const { files } = await generate({ input, output: join(cwd, 'api'), ...options })
    const overrideConfig = [...typescriptEslint.configs.recommended, { rules }]
    const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles(
      files,
    )
    expect(results).toHaveLength(files.length)
    expect(results.flatMap(({ messages }) => messages)).toEqual([])
  })
})

describe('the format hook', () => {
  it('gives files that Prettier and --check both accept', async () => {
    const cwd = project({
      'api.json': input,
      'fetchtree.config.ts': `import * as prettier from 'prettier'
        export default {
          input: 'api.json',
          output: 'api',
          format: (code: string, filepath: string) => prettier.format(code, { filepath, useTabs: true }),
        }`,
    })
    const run = async (...flags: string[]) =>
      (await node([BIN, 'generate', ...flags], { cwd })).code
    await generate({ input, output: join(cwd, 'api') })
    expect([await run('--check'), await run(), await run('--check')]).toEqual([1, 0, 0])
    expect(
      await prettier.check(read(cwd, 'api/api.ts'), { parser: 'typescript', useTabs: true }),
    ).toBe(true)
  })

  it.each<[string, (code: string) => string]>([
    ['writes Windows line endings', (code) => `\uFEFF${code.replaceAll('\n', '\r\n')}`],
    ['puts a licence first', (code) => `/*\n * Licence\n */\n\n// More\n${code}`],
    ['drops comments', (code) => code.replace(/^\/\/.*/gm, '')],
  ])('leaves files ours and fresh if it %s', async (_, format) => {
    const directory = project()
    const options = { input, output: join(directory, 'api'), format }
    await generate({ ...options, mocks: true })
    await generate(options)
    expect(existsSync(join(directory, 'api/mocks.ts'))).toBe(false)
    expect((await generate({ ...options, check: true })).changed).toEqual([])
    await compile(directory)
  })

  it.each<[any, RegExp]>([
    [() => Promise.reject(new Error('No parser')), /format hook failed on .*models\.ts: No parser/],
    [() => {}, /must return the code of .*models\.ts/],
    [() => '', /must return the code/],
  ])('writes nothing if it fails (%#)', async (format, message) => {
    const output = join(project(), 'api')
    expect((await failure(generate({ input, output, format }))).message).toMatch(message)
    expect(existsSync(output)).toBe(false)
  })
})
