import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { generate } from '@fetchtree/openapi-gen'
import { listInlineSchemas } from '../differential/schemas.ts'
import type { Json } from '../json.ts'
import type { Sample } from './command.ts'
import { verdictOf } from './compare.ts'
import { goProblems, roundTrip } from './go.ts'
import { importProblems, pyright, samplesModule } from './python.ts'
import { type Sampled, sample } from './samples.ts'

/** What one description gave. */
export interface LanguagesResult {
  /** What the tools say of the output itself. */
  problems: string[]
  /** The samples that failed, each with its model and the reason. */
  failures: string[]
  /** How many models and samples there were, by what became of them. */
  counts: Record<string, number>
}

/** The description as it is, and with samples if it is in one file of JSON. */
interface Subject {
  path: string
  directory: string
  sampled: Sampled | undefined
}

const describe = ({ names }: Sampled, { type, json }: Sample, reason: string): string =>
  `${names.get(type)}: ${reason}\n  sent ${json}`

async function checkPython(subject: Subject, result: LanguagesResult): Promise<void> {
  const { path, sampled } = subject
  const directory = join(subject.directory, 'python')
  await generate({ input: path, output: join(directory, 'plain'), language: 'python' })
  result.problems.push(...(await importProblems(join(directory, 'plain'))))
  const samples = sampled?.forPython ?? []
  if (sampled && samples.length) {
    await generate({ input: sampled.input, output: directory, language: 'python' })
    writeFileSync(join(directory, 'samples.py'), samplesModule(samples))
  }
  const refused = new Map<Sample, string>()
  for (const { file, line, message } of await pyright(directory)) {
    const sample = file === 'samples.py' ? samples[line - 1] : undefined
    if (sample) refused.set(sample, message)
    else result.problems.push(`${file}:${line + 1}: ${message}`)
  }
  if (!sampled) return
  for (const [sample, message] of refused)
    result.failures.push(describe(sampled, sample, `Python: ${message}`))
  result.counts['Python: typed'] = samples.length - refused.size
  result.counts['Python: refused'] = refused.size
}

async function checkGo(
  { path, sampled, directory }: Subject,
  result: LanguagesResult,
): Promise<void> {
  await generate({ input: path, output: join(directory, 'go-plain'), language: 'go' })
  result.problems.push(...(await goProblems(join(directory, 'go-plain'))))
  if (!sampled) return
  const output = join(directory, 'go')
  await generate({ input: sampled.input, output, language: 'go' })
  for (const [index, back] of (await roundTrip(output, sampled.samples)).entries()) {
    const sample = sampled.samples[index] as Sample
    const verdict = verdictOf(sample, back)
    result.counts[`Go: ${verdict}`] = (result.counts[`Go: ${verdict}`] ?? 0) + 1
    if (verdict === 'different')
      result.failures.push(describe(sampled, sample, `Go: ${back.error ?? `got ${back.json}`}`))
  }
}

/** Generates a description in Python and Go, runs their tools on it, and tries samples of its models. */
export async function checkLanguages(
  path: string,
  directory: string,
  { withSamples }: { withSamples: boolean },
): Promise<LanguagesResult> {
  const result: LanguagesResult = { problems: [], failures: [], counts: {} }
  let sampled: Sampled | undefined
  if (withSamples) {
    const document = JSON.parse(readFileSync(path, 'utf8')) as Json
    listInlineSchemas(document, /"(type|properties|allOf|anyOf|oneOf)"/)
    sampled = await sample(document, join(directory, 'zod'))
    result.counts.schemas = sampled.names.size
    result.counts['schemas with a sample'] = new Set(sampled.samples.map(({ type }) => type)).size
  }
  await checkPython({ path, directory, sampled }, result)
  await checkGo({ path, directory, sampled }, result)
  return result
}
