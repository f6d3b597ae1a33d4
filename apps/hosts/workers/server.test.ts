import { join } from 'node:path'
import { convertV4MiniflareOptions, Miniflare } from 'miniflare'
import { afterAll, beforeAll } from 'vitest'
import { bundle, HOSTS } from '../support/project.ts'
import { checkServed } from '../support/served-checks.ts'

let worker: Miniflare
let baseUrl: string

beforeAll(async () => {
  const options = convertV4MiniflareOptions({
    modules: true,
    script: await bundle(join(HOSTS, 'workers/server.ts')),
    compatibilityDate: '2026-12-01',
    bindings: { DATABASE: 'main' },
    cf: false,
  })
  worker = new Miniflare(options)
  baseUrl = `${(await worker.ready).origin}/served`
})
afterAll(() => worker?.dispose())

checkServed(() => baseUrl, 'DATABASE')
