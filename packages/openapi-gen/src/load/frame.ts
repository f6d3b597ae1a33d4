import { GenerateError } from '../problems.ts'

/** A file's text, and its name as messages give it. */
export interface SourceText {
  name: string
  text: string
}

const WIDTH = 100

/** An error at a line and column, with the lines around it. */
export function errorAt(
  source: SourceText,
  line: number,
  column: number,
  reason: string,
): GenerateError {
  const lines = source.text.split(/\r\n|\r|\n/, line + 1)
  // A minified file is one long line, so the frame is a window on it.
  const left = column > WIDTH - 20 ? column - WIDTH / 2 : 0
  const gutter = String(line + 1).length
  const frame = lines.flatMap((text, index) => {
    if (index < line - 3) return []
    const shown = text.slice(left, left + WIDTH).replace(/\p{Cc}/gu, ' ')
    const row = `${index + 1 === line ? '>' : ' '} ${String(index + 1).padStart(gutter)} | ${shown}`
    if (index + 1 !== line) return [row.trimEnd()]
    return [row, `  ${' '.repeat(gutter)} | ${' '.repeat(column - 1 - left)}^`]
  })
  const message = `${source.name}:${line}:${column}: ${reason}\n\n${frame.join('\n')}`
  return new GenerateError(message, { file: source.name, line, column })
}

/** The line and column of an offset into the text. */
export function positionAt(source: SourceText, offset: number): { line: number; column: number } {
  const before = source.text.slice(0, offset).split(/\r\n|\r|\n/)
  return { line: before.length, column: (before.at(-1)?.length ?? 0) + 1 }
}

/** An error at an offset into the text. */
export function errorAtOffset(source: SourceText, offset: number, reason: string): GenerateError {
  const { line, column } = positionAt(source, offset)
  return errorAt(source, line, column, reason)
}
