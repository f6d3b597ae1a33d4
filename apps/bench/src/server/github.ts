import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createHandler, notImplemented } from '@fetchtree/fetch/server'
import { generate } from '@fetchtree/openapi-gen'
import { tscPath, writeTsconfig } from '../compiler.ts'
import { CACHE, githubFile } from '../downloads.ts'
import { format, mustRun, printTable } from '../measure.ts'
import { emptyDirectory } from '../project.ts'

/** A handler for each route that reads its input, and gives a reply that must be checked. */
function printHandlers(branch: object, path: string): string {
  const members = Object.entries(branch).map(([key, node]) => {
    const inner = `${path}[${JSON.stringify(key)}]`
    const value =
      typeof node === 'function'
        ? `async ({ params, query, body }) => ({ ...(await stored<Stored<${inner}>>(params, query, body)) })`
        : printHandlers(node, inner)
    return `${JSON.stringify(key)}: ${value},\n`
  })
  return `{\n${members.join('')}}`
}

// What a data layer would give: a success of the route, typed apart from the server's own types.
const PRELUDE = `import type { AnyUnit } from '@fetchtree/fetch'
import { createHandler } from '@fetchtree/fetch/server'
import { api, type Client } from './api/index'
type Types<U extends AnyUnit> = U['~unit']['types']
type Successes<All> = { [Status in keyof All]: { status: Status extends number ? Status : 200; body: All[Status] } }[keyof All]
type Stored<U extends AnyUnit> = Types<U> extends { responses: infer All } ? Successes<All> : never
declare function stored<Value>(...input: unknown[]): Promise<Value>
`

/** What a handler for each of GitHub's routes adds to the compiler's time, and the start-up. */
export async function measureGithub(): Promise<void> {
  const directory = emptyDirectory(CACHE, 'server-github')
  writeTsconfig(directory)
  await generate({ input: githubFile(), output: join(directory, 'api') })
  const { api } = await import(pathToFileURL(join(directory, 'api/index.ts')).href)

  const start = performance.now()
  createHandler(api, notImplemented as never, { skipAuthentication: true })
  const startUp = performance.now() - start

  const check = (source: string): string[] => {
    writeFileSync(join(directory, 'server.ts'), PRELUDE + source)
    return ['5.9', '7'].map((major) =>
      format(mustRun([tscPath(major), '-p', directory], directory).milliseconds, 'ms'),
    )
  }
  const handlers = printHandlers(api, 'Client')
  printTable(
    ['Check GitHub', 'TypeScript 5.9', 'TypeScript 7'],
    [
      ['The client alone', ...check('')],
      [
        `With ${handlers.split('=>').length - 1} handlers`,
        ...check(`createHandler(api, ${handlers})`),
      ],
    ],
  )
  console.log(`\ncreateHandler takes ${format(startUp, 'ms')} for these routes.`)
}
