// Generates every description in Python and Go, and tries the output with each language's own tools.
import { parseArgs } from 'node:util'
import { corpusSubjects, featureSubjects, largeSubjects, runPool } from './corpus/pool.ts'
import type { LanguagesResult } from './languages/check.ts'

const { values } = parseArgs({ options: { only: { type: 'string', default: '' } } })
const subjects = [...largeSubjects(), ...corpusSubjects(), ...featureSubjects()].filter(
  ({ name }) => new RegExp(values.only).test(name),
)
const answers = await runPool<LanguagesResult>(
  new URL('./languages/worker.ts', import.meta.url),
  subjects,
  {},
)

for (const { name, result } of answers) {
  const [first] = result?.failures ?? []
  if (first)
    console.log(`${result?.failures.length} samples fail in ${name}: ${first.slice(0, 300)}`)
}
for (const label of new Set(subjects.map(({ group }) => group))) {
  const group = answers.filter((answer) => answer.group === label)
  const passed = group.flatMap(({ result }) => result ?? [])
  const totals: Record<string, number> = {}
  for (const [key, count] of passed.flatMap(({ counts }) => Object.entries(counts)))
    totals[key] = (totals[key] ?? 0) + count
  console.log(`${label}: ${passed.length} of ${group.length} pass.`, totals)
}
process.exitCode = answers.some(({ result }) => !result || result.failures.length) ? 1 : 0
