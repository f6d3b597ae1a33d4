import { GenerateError } from '../shared/problems.ts'

/** A file's text, and its name as messages give it. */
export interface SourceText {
  name: string
  text: string
}

/** Both count from 1. */
export interface Position {
  line: number
  column: number
}

/** How many characters of a line, and how many lines above the error's own, a frame shows. */
const WIDTH = 100
const LINES_ABOVE = 2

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
    const number = index + 1
    if (number < line - LINES_ABOVE) return []
    const shown = text.slice(left, left + WIDTH).replace(/\p{Cc}/gu, ' ')
    const row = `${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${shown}`
    if (number !== line) return [row.trimEnd()]
    return [row, `  ${' '.repeat(gutter)} | ${' '.repeat(column - 1 - left)}^`]
  })
  const message = `${source.name}:${line}:${column}: ${reason}\n\n${frame.join('\n')}`
  return new GenerateError(message, { file: source.name, line, column })
}

/** The line and column of an offset into the text. */
export function positionAt(source: SourceText, offset: number): Position {
  const before = source.text.slice(0, offset).split(/\r\n|\r|\n/)
  return { line: before.length, column: (before.at(-1)?.length ?? 0) + 1 }
}

/** An error at an offset into the text. */
export function errorAtOffset(source: SourceText, offset: number, reason: string): GenerateError {
  const { line, column } = positionAt(source, offset)
  return errorAt(source, line, column, reason)
}
