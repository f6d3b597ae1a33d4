import { join } from 'node:path'
import { expect, it } from 'vitest'
import { BIN, failure, generate, project, read, run, SERVICE, write } from './support.ts'

const DEPRECATED = `${SERVICE}#deprecated "Use New."\nmodel Old {}\nop read(): Old;`

it('shows each error at its line, and leaves earlier output', async () => {
  const cwd = project({ 'main.tsp': 'import "./pet.tsp";', 'pet.tsp': 'model Pet {}' })
  await generate(cwd)
  const before = read(cwd, 'api/models.ts')
  write(cwd, { 'pet.tsp': 'model Pet {\n  name: strin;\n  age: Age;\n}' })
  const message = await failure(cwd)
  expect(message).toMatch(/^error pet.tsp:2:9: Unknown identifier strin \(invalid-ref\)\n/)
  expect(message).toContain('> 2 |   name: strin;\n    |         ^')
  expect(message).toContain('pet.tsp:3:8: Unknown identifier Age')
  expect(read(cwd, 'api/models.ts')).toBe(before)
})

it('gives generate() the place of the first error, and shows only so many', async () => {
  const models = Array.from({ length: 12 }, (_, index) => `model M${index} { a: Missing }`)
  const cwd = project({
    'main.tsp': `\n${models.join('\n')}`,
    'script.js': `import { generate } from '${join(BIN, '../../dist/index.mjs')}'
      const input = new URL('main.tsp', import.meta.url)
      const { name, location, message } = await generate({ input, output: 'api' }).catch((error) => error)
      console.log(JSON.stringify({ name, location, end: message.split('\\n').at(-1) }))`,
  })
  expect(JSON.parse((await run(cwd, process.execPath, 'script.js')).stdout)).toEqual({
    name: 'GenerateError',
    location: { file: 'main.tsp', line: 2, column: 15 },
    end: 'and 2 more',
  })
})

it('makes warnings ours, which --strict and warn-as-error refuse', async () => {
  const cwd = project({ 'main.tsp': DEPRECATED })
  const warning = /typespec\/deprecated: .*\n {2}main.tsp:7:12 \(Deprecated: Use New.\)\n$/
  expect(await generate(cwd)).toMatchObject({ code: 0, stderr: expect.stringMatching(warning) })
  expect(await failure(cwd, '--strict')).toMatch(warning)
  write(cwd, { 'tspconfig.yaml': 'warn-as-error: true' })
  expect(await failure(cwd)).toMatch(/^error main.tsp:7:12: Deprecated: Use New./)
})

it('runs the linter of tspconfig.yaml, and honours #suppress', async () => {
  const cwd = project({
    'main.tsp':
      'using TypeSpec;\nmodel A<T> {}\n#suppress "@typespec/compiler/unused-template-parameter" ""\nmodel B<T> {}\nmodel C {}',
    'tspconfig.yaml': `linter: { enable: { '@typespec/compiler/unused-template-parameter': true } }`,
  })
  expect((await generate(cwd)).stderr).toMatch(
    /^warning typespec\/compiler\/unused-template-parameter: .*\n {2}main.tsp:2:9 .*\n$/,
  )
})

it.each([
  {
    fault: 'what the emitter refuses',
    files: { 'main.tsp': `${SERVICE}union Nothing {}\nop read(): { body: Nothing };` },
    expected: /^error main.tsp:5:7: .*\(@typespec\/openapi3\/empty-union\)\n/,
  },
  {
    fault: 'a wrong option of the emitter',
    files: {
      'main.tsp': SERVICE,
      'tspconfig.yaml': `options:\n  '@typespec/openapi3':\n    safeint-strategy: huge`,
    },
    expected: /^error tspconfig.yaml:3:\d+: .*safeint-strategy/,
  },
  {
    fault: 'a broken tspconfig.yaml',
    files: { 'main.tsp': SERVICE, 'tspconfig.yaml': '\nwarn-as-error: [' },
    expected: /^error tspconfig.yaml:2:\d+: /,
  },
  {
    fault: 'a decorator that throws',
    files: {
      'main.tsp': 'import "./boom.js";\n@boom model A {}',
      'boom.js': "export function $boom() { throw new Error('no luck') }",
    },
    expected: /^error TypeSpec failed to compile main.tsp: .*no luck/,
  },
  {
    fault: 'models in a namespace that is no service',
    files: { 'main.tsp': 'namespace Shop;\nmodel Pet {}' },
    expected: /^error main.tsp has no service.*Write @service before the namespace/,
  },
])('explains $fault', async ({ files, expected }) => {
  expect(await failure(project(files as Record<string, string>))).toMatch(expected)
})

it('gives the command for a missing library, without the errors that follow from it', async () => {
  const cwd = project({
    'main.tsp':
      'import "@typespec/rest";\nimport "pet.tsp";\nimport "@typespec/http/no";\nusing Rest;',
  })
  const message = await failure(cwd)
  expect(message).toMatch(/^error main.tsp:1:1: Couldn't resolve import "@typespec\/rest"/)
  expect(message).not.toContain('main.tsp:4')
  expect(message).toMatch(/\n {2}npm install -D @typespec\/rest\n$/)
})

it('names a pointer, and no line, for what is wrong with the OpenAPI', async () => {
  const cwd = project({
    'main.tsp': `import "@typespec/openapi";\n${SERVICE}
      @OpenAPI.extension("maxLength", "long") scalar Code extends string;
      @OpenAPI.extension("pattern", "(") scalar Name extends string;`,
  })
  const { stderr } = await generate(cwd, '--lint')
  expect(stderr).toMatch(
    /lint\/struct: .*\n {2}main.tsp \(as OpenAPI\)#\/components\/schemas\/Code\/maxLength \(/,
  )
  expect(stderr).toContain('  main.tsp (as OpenAPI)#/components/schemas/Name/pattern\n')
})
