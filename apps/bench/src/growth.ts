// Shows how time and memory grow with a description, and tries the biggest real one.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { CACHE, directoryFile } from './downloads.ts'
import { format, median, mustRun, printTable } from './measure.ts'
import { OUR_COMMAND } from './project.ts'

const SIZES = [1000, 3000, 10_000]
const ref = (index: number) => ({ $ref: `#/components/schemas/Model${index}` })
const object = (properties: object) => ({ type: 'object', properties })

/** The schema of the model at `index`, in a description of `size` models. */
type ModelAt = (index: number, size: number) => object

/** The ways in which the models refer to each other. Each model also gets an operation. */
const SHAPES: Record<string, ModelAt> = {
  'Separate models': () =>
    object({ id: { type: 'integer', readOnly: true }, name: { type: 'string' } }),
  'One chain of properties': (index, size) =>
    object({ next: index + 1 < size ? ref(index + 1) : { type: 'string', readOnly: true } }),
  'One chain of aliases': (index, size) =>
    index + 1 < size ? ref(index + 1) : object({ id: { type: 'integer' } }),
  'One chain of allOf': (index, size) => ({
    allOf: [
      ...(index + 1 < size ? [ref(index + 1)] : []),
      object({ [`own${index}`]: { type: 'string' } }),
    ],
  }),
  'Dense cycles': (index, size) =>
    object(
      Object.fromEntries(
        [1, 7, 31, 127, 499, 503, 997, size - 1].map((step) => [
          `to${step}`,
          { oneOf: [ref((index + step) % size), ref((index * step) % size)] },
        ]),
      ),
    ),
}

const directory = join(CACHE, 'growth')
mkdirSync(directory, { recursive: true })

function measure(input: string, validator = 'zod'): string {
  const runs = [1, 2, 3].map(() =>
    mustRun(
      [OUR_COMMAND, 'generate', '-i', input, '-o', 'api', '--validator', validator],
      directory,
    ),
  )
  const time = format(median(runs.map((run) => run.milliseconds)), 'ms')
  const memory = format(median(runs.map((run) => run.megabytes)), 'MB')
  return `${time}, ${memory}`
}

function pathItemAt(index: number): object {
  const content = { 'application/json': { schema: ref(index) } }
  return {
    put: {
      parameters: [{ name: 'id', in: 'path', schema: { type: 'string' } }],
      requestBody: { content },
      responses: { 200: { content } },
    },
  }
}

function descriptionOf(modelAt: ModelAt, size: number): object {
  const indexes = Array.from({ length: size }, (_, index) => index)
  const paths = Object.fromEntries(
    indexes.map((index) => [`/group${index % 50}/item${index}/{id}`, pathItemAt(index)]),
  )
  const schemas = Object.fromEntries(
    indexes.map((index) => [`Model${index}`, modelAt(index, size)]),
  )
  return { openapi: '3.1.0', paths, components: { schemas } }
}

const rows = Object.entries(SHAPES).map(([label, modelAt]) => [
  label,
  ...SIZES.map((size) => {
    writeFileSync(join(directory, 'api.json'), JSON.stringify(descriptionOf(modelAt, size)))
    return measure('api.json')
  }),
])
console.log(`Node ${process.version}, with its default heap`)
printTable(['Operations and models', ...SIZES.map((size) => size.toLocaleString('en'))], rows)
const graph = directoryFile('microsoft.com/graph-beta.json')
for (const validator of ['zod', 'builtin'])
  console.log(`Microsoft Graph beta, ${validator}: ${measure(graph, validator)}`)
