import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { generate } from '@fetchtree/openapi-gen'
import { expect, it } from 'vitest'
import { FLAGS } from '../../packages/openapi-gen/src/cli/arguments.ts'
import { OPTIONS } from '../../packages/openapi-gen/src/options/table.ts'

const DOCS = fileURLToPath(new URL('.', import.meta.url))
const ROOT = join(DOCS, '../..')
const pages = [
  ROOT,
  DOCS,
  join(ROOT, 'packages/fetch'),
  join(ROOT, 'packages/openapi-gen'),
].flatMap((directory) =>
  readdirSync(directory)
    .filter((name) => name.endsWith('.md'))
    .map((name) => ({
      path: join(directory, name),
      text: readFileSync(join(directory, name), 'utf8'),
    })),
)

/** A snippet that is for one validator says so in its first line, as in `// With --validator zod`. */
const validatorOf = (code: string) => /^\/\/ With --validator (\w+)/.exec(code)?.[1]

it('compiles every snippet against the built packages, with each validator', async () => {
  const directory = join(DOCS, '.cache/snippets')
  rmSync(directory, { recursive: true, force: true })
  mkdirSync(directory, { recursive: true })
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    types: [],
  }
  writeFileSync(join(directory, 'tsconfig.json'), JSON.stringify({ compilerOptions }))

  // apps/hosts, which has the libraries, compiles the page on Vue and the `tsx` snippets on forms.
  const compiled = pages.filter(({ path }) => !path.endsWith('vue.md'))
  const snippets = compiled.flatMap(({ path, text }) =>
    [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => [
      `${relative(ROOT, path).replace(/\W/g, '-')}-${index}.ts`,
      code!,
    ]),
  )
  // What a bare `fetchtree generate` writes, and what `fetchtree init` does.
  const clients = [{ validator: 'zod' }, { validator: 'builtin', openEnums: true }] as const
  for (const options of clients) {
    const folder = join(directory, options.validator)
    await generate({
      input: join(ROOT, 'examples/generated-client/openapi.yaml'),
      output: join(folder, 'api'),
      mocks: true,
      ...options,
    })
    for (const [name, code] of snippets) {
      const isForThis = (validatorOf(code!) ?? options.validator) === options.validator
      if (isForThis) writeFileSync(join(folder, name!), code!)
    }
  }
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const outcome = await new Promise((resolve) =>
    execFile(process.execPath, [tsc, '-p', directory], (error, stdout) => resolve(stdout || error)),
  )
  expect(snippets.length).toBeGreaterThan(20)
  expect(outcome).toBeNull()
})

it('lists exactly the command’s flags, choices and config keys', () => {
  const table = readFileSync(join(DOCS, 'command-line.md'), 'utf8').match(/^\| (`-|\|).*$/gm)!
  const rows = table.map((row) =>
    row
      .split('|')
      .slice(1, 4)
      .map((cell) => cell.trim()),
  )
  const flags = FLAGS.map(({ flag, short, key }) => [
    `\`${short ? `-${short}, ` : ''}--${flag}\``,
    key in OPTIONS ? `\`${key}\`` : '',
  ])
  const hooks = Object.entries(OPTIONS).flatMap(([key, { flag }]) =>
    flag === false ? [['', `\`${key}\``]] : [],
  )
  expect(rows.map(([flag, key]) => [flag, key]).sort()).toEqual([...flags, ...hooks].sort())
  for (const { key, choices } of FLAGS.filter((flag) => flag.choices)) {
    expect(rows.find((row) => row[1] === `\`${key}\``)![2]!.match(/(?<=`)[\w.]+(?=`)/g)).toEqual(
      choices,
    )
  }
})

it('has no dead link, to a file or to a heading', () => {
  const anchorsOf = (path: string) =>
    readFileSync(path, 'utf8')
      .match(/(?<=^#+ ).*/gm)!
      .map((heading) => heading.toLowerCase().replaceAll(' ', '-'))
  const links = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
      from: path,
      target: file ? join(dirname(path), file) : path,
      anchor,
    })),
  )
  expect(links.length).toBeGreaterThan(40)
  expect(
    links.filter(
      ({ target, anchor }) =>
        !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
    ),
  ).toEqual([])
})
