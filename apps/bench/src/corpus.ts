// Generates, compiles and loads every description, and calls each operation against its mock.
import { parseArgs } from 'node:util'
import { corpusSubjects, featureSubjects, largeSubjects, runPool } from './corpus/pool.ts'
import type { CorpusResult, CorpusSettings } from './corpus/worker.ts'

const { values } = parseArgs({
  options: {
    typescript: { type: 'string', default: '7' },
    only: { type: 'string', default: '' },
    options: { type: 'string', default: '{}' },
  },
})
const settings: CorpusSettings = {
  typescript: values.typescript,
  options: JSON.parse(values.options),
}
const subjects = [...largeSubjects(), ...featureSubjects(), ...corpusSubjects()].filter(
  ({ name }) => new RegExp(values.only).test(name),
)
const answers = await runPool<CorpusResult>(
  new URL('./corpus/worker.ts', import.meta.url),
  subjects,
  settings,
)

const warnings = new Map<string, number>()
for (const { name, result } of answers) {
  for (const [kind, count] of Object.entries(result?.warnings ?? {}))
    warnings.set(kind, (warnings.get(kind) ?? 0) + count)
  if (result?.refused.length)
    console.log(
      `mock refused ${result.refused.length}x in ${name}: ${result.refused[0]?.slice(0, 200)}`,
    )
}
console.log('\nWarnings:', Object.fromEntries([...warnings].sort((a, b) => b[1] - a[1])))

for (const label of new Set(subjects.map(({ group }) => group))) {
  const group = answers.filter((answer) => answer.group === label)
  const passed = group.flatMap(({ result }) => result ?? [])
  const calls = passed.reduce((sum, { operations }) => sum + operations, 0)
  const valid = calls - passed.reduce((sum, { refused }) => sum + refused.length, 0)
  console.log(
    `${label}: ${passed.length} of ${group.length} pass. ${valid} of ${calls} mock responses are valid (${((100 * valid) / (calls || 1)).toFixed(2)}%).`,
  )
}
process.exitCode = answers.some(({ error }) => error) ? 1 : 0
