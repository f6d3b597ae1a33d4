import type { GenerateResult, PreparedRun } from '../generate.ts'
import type { CommandOptions } from '../options/table.ts'
import { formatWarnings, GenerateError } from '../shared/problems.ts'
import { counted, printable } from '../shared/text.ts'

const COLORS = { red: 31, green: 32, yellow: 33, cyan: 36 }

/** https://no-color.org */
function paint(color: keyof typeof COLORS, text: string, stream: NodeJS.WriteStream): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  const isColored =
    !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb')
  return isColored ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text
}

/** All that the command prints. */
export class Reporter {
  readonly #options: CommandOptions
  #showsStage = false

  constructor(options: CommandOptions = {}) {
    this.#options = options
  }

  /** Shows what a run is busy with, on one line of a terminal that the next message replaces. */
  stage = (stage: string): void => {
    if (this.#options.quiet || !process.stderr.isTTY || process.env.TERM === 'dumb') return
    process.stderr.write(`\r${`${stage}…`.padEnd(30)}`)
    this.#showsStage = true
  }

  note(text: string): void {
    if (!this.#options.quiet) this.#write(process.stdout, text)
  }

  error(error: unknown): void {
    // Anything else is a fault of ours, and its stack is what a report needs.
    const text =
      error instanceof GenerateError
        ? error.message
        : `fetchtree has a bug. Please report it.\n${Object(error).stack ?? error}`
    this.#write(process.stderr, `${paint('red', 'error', process.stderr)} ${printable(text)}`)
  }

  warnings({ warnings }: Pick<GenerateResult, 'warnings'>): void {
    if (this.#options.quiet) return
    for (const warning of warnings) {
      const text = formatWarnings([warning], this.#options.verbose ? Infinity : undefined)
      this.#write(
        process.stderr,
        `${paint('yellow', 'warning', process.stderr)} ${printable(text)}`,
      )
    }
  }

  summary(result: GenerateResult, output: string, milliseconds: number): void {
    const used = result.usedOperations === undefined ? '' : ` (${result.usedOperations} in use)`
    const contents = [
      ...(result.operations ? [counted(result.operations, 'operation') + used] : []),
      counted(result.models, 'model'),
    ]
    const outcome = result.changed.length
      ? `${counted(result.changed.length, 'file')} changed`
      : 'up to date'
    const line = `${printable(result.title).replaceAll('\n', ' ')}: ${contents.join(', ')} in ${output} (${outcome}, ${Math.round(milliseconds)} ms)`
    this.note(`${paint('green', '✓', process.stdout)} ${line}`)
  }

  /** What is left for the user to do. */
  nextSteps({ result: { missingPackages }, firstProgram }: PreparedRun): void {
    if (missingPackages.length)
      this.note(`\nStill to install: ${paint('cyan', missingPackages.join(' '), process.stdout)}`)
    if (!firstProgram) return
    const lines = firstProgram.split('\n')
    this.note(
      `\nA first call:\n${lines.map((line) => `  ${paint('cyan', line, process.stdout)}`).join('\n')}`,
    )
  }

  #write(stream: NodeJS.WriteStream, text: string): void {
    if (this.#showsStage) process.stderr.write(`\r${' '.repeat(30)}\r`)
    this.#showsStage = false
    stream.write(`${text}\n`)
  }
}
