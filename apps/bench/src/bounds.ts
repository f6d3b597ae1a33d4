// Shows what the costliest requests within the default limits take, each in a process of its own.
// An argument picks the cases whose names hold it.
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { generate } from '@fetchtree/openapi-gen'
import { buildSync } from 'esbuild'
import { CASES, type GeneratedCase } from './bounds/cases.ts'
import type { Figures, Side } from './bounds/run-case.ts'
import { CACHE } from './downloads.ts'
import { format, printTable, timeNode } from './measure.ts'
import { emptyDirectory } from './project.ts'

const directory = emptyDirectory(CACHE, 'bounds')

/** Makes JavaScript of a module, so that no compiler adds to the memory that is measured. */
function bundle(entry: string, name: string): string {
  const outfile = join(directory, name)
  buildSync({ entryPoints: [entry], outfile, bundle: true, packages: 'external', format: 'esm' })
  return outfile
}

async function generateClient({ schema, models = {}, options }: GeneratedCase): Promise<string> {
  const content = { 'application/json': { schema } }
  const post = { requestBody: { required: true, content }, responses: { 200: { content } } }
  const input = { openapi: '3.1.0', paths: { '/x': { post } }, components: { schemas: models } }
  const output = emptyDirectory(directory, 'api')
  await generate({ input, output, ...options })
  return bundle(join(output, 'index.ts'), 'client.mjs')
}

const script = bundle(fileURLToPath(new URL('bounds/run-case.ts', import.meta.url)), 'run-case.mjs')

function measure(index: number, side: Side, client: string): string {
  const run = timeNode(['--max-old-space-size=1024', script, `${index}`, side, client], directory)
  if (!run.succeeded) return /heap/.test(run.output) ? 'out of memory' : `fails: ${run.output}`
  const { outcome, milliseconds, bytes }: Figures = JSON.parse(run.output.split('\n')[0] ?? '')
  const size = bytes > 0 ? `, ${format(bytes / 1000, 'kB')}` : ''
  return `${outcome}: ${format(milliseconds, 'ms')}, ${format(run.megabytes, 'MB')}${size}`
}

const [filter = ''] = process.argv.slice(2)
const rows: string[][] = []
for (const [index, each] of CASES.entries()) {
  if (!each.name.includes(filter)) continue
  const client = 'schema' in each ? await generateClient(each) : ''
  const asResponse = (side: Side) => (each.sentAs ? '' : measure(index, side, client))
  const name = client ? `Generated: ${each.name}` : each.name
  rows.push([name, measure(index, 'server', client), asResponse('throw'), asResponse('lenient')])
}
console.log(
  `Node ${process.version}. Processor time, peak memory, and the size of the refusal or message`,
)
printTable(['1 MB', 'Server', 'Client', 'Lenient client'], rows)
