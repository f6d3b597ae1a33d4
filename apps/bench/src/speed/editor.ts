import { spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { format, median, mustRun, printTable, withRatio } from '../measure.ts'
import { OUR_COMMAND } from '../project.ts'
import { freshProject, PEERS } from './peers.ts'

const WARM_UP = 30
const ROUNDS = 41

/** What is read here of tsserver's answer. */
interface Answer {
  body?: { entries?: unknown[]; displayString?: string }
}

type Ask = (command: string, args: object) => Promise<Answer>

function startServer(): { ask: Ask; stop(): void } {
  const child = spawn(process.execPath, [
    join(PEERS, 'node_modules/typescript/lib/tsserver.js'),
    '--disableAutomaticTypingAcquisition',
  ])
  const waiting = new Map<number, (answer: Answer) => void>()
  createInterface(child.stdout).on('line', (line) => {
    const message = line.startsWith('{') ? JSON.parse(line) : {}
    waiting.get(message.request_seq)?.(message)
  })
  const ask: Ask = (command, args) =>
    new Promise((resolve) => {
      const seq = waiting.size
      waiting.set(seq, resolve)
      child.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: args })}\n`)
    })
  return { ask, stop: () => child.kill() }
}

/** Median milliseconds of completion and hover at a call, first as it stands and then after an edit. */
async function timeEditor(label: string, input: string, call: string): Promise<number[]> {
  const project = freshProject('editor', label)
  mustRun([OUR_COMMAND, 'generate', '-i', input, '-o', 'api'], project)
  const file = join(project, 'app.ts')
  writeFileSync(file, `import { api } from './api/index'\n${call}\n// `)
  const { ask, stop } = startServer()
  await ask('updateOpen', { openFiles: [{ file }] })

  const end = { line: 3, offset: 4 }
  const edit = () =>
    ask('updateOpen', {
      changedFiles: [{ fileName: file, textChanges: [{ start: end, end, newText: 'x' }] }],
    })
  const questions = [
    ['completionInfo', call.indexOf('params') + 'params: { '.length + 1],
    ['quickinfo', call.indexOf('GET') + 1],
  ] as const
  const medians: number[] = []
  for (const isEditing of [false, true]) {
    for (const [command, offset] of questions) {
      const times: number[] = []
      for (let round = 0; round < WARM_UP + ROUNDS; round++) {
        if (isEditing) await edit()
        const start = performance.now()
        const { body } = await ask(command, { file, line: 2, offset })
        times.push(performance.now() - start)
        if (!body?.entries?.length && !body?.displayString?.includes('Promise'))
          throw new Error(`${command} gave nothing`)
      }
      medians.push(median(times.slice(WARM_UP)))
    }
  }
  stop()
  return medians
}

/** Compares tsserver on GitHub's client with tsserver on petstore's. */
export async function compareEditors(petstore: string, github: string): Promise<void> {
  const small = await timeEditor(
    'petstore',
    petstore,
    'api.pet.$petId.GET({ params: { petId: 1 } })',
  )
  const large = await timeEditor(
    'GitHub',
    github,
    "api.repos.$owner.$repo.GET({ params: { owner: 'o', repo: 'r' } })",
  )
  const labels = ['Completion', 'Hover', 'Completion after an edit', 'Hover after an edit']
  const rows = labels.map((label, index) => {
    const [base, value] = [small[index] as number, large[index] as number]
    return [label, format(base, 'ms'), withRatio(value, base, 'ms')]
  })
  printTable(['tsserver 5.9, warm', 'petstore', 'GitHub'], rows)
}
