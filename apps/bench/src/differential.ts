// Compares the generated models with Ajv over the corpus, and explains each disagreement.
import { parseArgs } from 'node:util'
import { corpusSubjects, runPool } from './corpus/pool.ts'
import type { DifferentialResult } from './differential/worker.ts'

const { values } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    show: { type: 'string', default: 'unexplained' },
  },
})
const subjects = corpusSubjects().filter(({ name }) => new RegExp(values.only).test(name))
const answers = await runPool<DifferentialResult>(
  new URL('./differential/worker.ts', import.meta.url),
  subjects,
  {},
)

const totals: Record<string, number> = { schemas: 0, values: 0, unjudged: 0, unexplained: 0 }
const add = (key: string, amount: number): void => {
  totals[key] = (totals[key] ?? 0) + amount
}
for (const { name, result } of answers) {
  if (!result) continue
  for (const key of ['schemas', 'values', 'unjudged'] as const) add(key, result[key])
  for (const [cause, { count, example }] of Object.entries(result.disagreements)) {
    add(cause, count)
    if (new RegExp(values.show).test(cause))
      console.log(`${cause}, ${count}x in ${name}: ${example}`)
  }
}
console.table(totals)
process.exitCode = totals.unexplained || answers.some(({ error }) => error) ? 1 : 0
