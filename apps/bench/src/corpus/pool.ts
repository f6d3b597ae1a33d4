import { fork } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { conformanceFile, directoryFile, githubFile } from '../downloads.ts'

/** One description to try. */
export interface Subject {
  group: string
  name: string
  path: string
}

export function corpusSubjects(): Subject[] {
  const names = readFileSync(conformanceFile('corpus.txt'), 'utf8').split('\n').filter(Boolean)
  return names.map((name) => ({ group: 'corpus.txt', name, path: directoryFile(name) }))
}

export function featureSubjects(): Subject[] {
  return readdirSync(conformanceFile('descriptions'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(json|yaml)$/.test(name))
    .sort()
    .map((name) => ({
      group: 'descriptions/',
      name: `descriptions/${name}`,
      path: conformanceFile(`descriptions/${name}`),
    }))
}

export function largeSubjects(): Subject[] {
  const group = 'Stripe and GitHub'
  return [
    { group, name: 'Stripe', path: directoryFile('stripe.com.json') },
    { group, name: 'GitHub', path: githubFile() },
  ]
}

/** A worker's answer for one description. */
export type Answer<Result> = Subject &
  ({ result: Result; error?: undefined } | { result?: undefined; error: string })

/** Descriptions for one process. Loaded modules are never freed, so no process gets them all. */
const BATCH = 12

/** Milliseconds for one description. */
const PATIENCE = 600_000

/** Runs a worker script over descriptions, on every core or on as many as `WORKERS` says. */
export async function runPool<Result>(
  worker: URL,
  subjects: Subject[],
  settings: object,
): Promise<Answer<Result>[]> {
  const waiting = [...subjects]
  const answers: Answer<Result>[] = []
  const lane = async (): Promise<void> => {
    for (let batch = waiting.splice(0, BATCH); batch.length; batch = waiting.splice(0, BATCH)) {
      const child = fork(worker, [JSON.stringify({ batch, settings })])
      const watchdog = setTimeout(() => child.kill('SIGKILL'), PATIENCE)
      child.on('message', (answer: Answer<Result>) => {
        watchdog.refresh()
        batch.shift()
        answers.push(answer)
        if (answer.error) console.log(`FAILED ${answer.name}: ${answer.error}`)
        if (answers.length % 50 === 0) console.error(`${answers.length} of ${subjects.length}`)
      })
      await new Promise((resolve) => child.on('close', resolve))
      clearTimeout(watchdog)
      const [crashed, ...rest] = batch
      if (!crashed) continue
      console.log(`FAILED ${crashed.name}: the process died or hung`)
      answers.push({ ...crashed, error: 'the process died or hung' })
      waiting.unshift(...rest)
    }
  }
  const workers = Number(process.env.WORKERS) || availableParallelism()
  await Promise.all(Array.from({ length: workers }, lane))
  return answers
}

/** The worker's side of `runPool`. */
export async function serve<Settings>(
  work: (subject: Subject, settings: Settings) => Promise<unknown>,
): Promise<void> {
  const { batch, settings } = JSON.parse(process.argv[2] ?? '') as {
    batch: Subject[]
    settings: Settings
  }
  for (const subject of batch) {
    const outcome = await work(subject, settings).then(
      (result) => ({ result }),
      (error) => ({
        error: String(
          error.name === 'Error' || error.name === 'GenerateError' ? error.message : error.stack,
        ),
      }),
    )
    await new Promise((resolve) => process.send?.({ ...subject, ...outcome }, resolve))
  }
  process.exit()
}
