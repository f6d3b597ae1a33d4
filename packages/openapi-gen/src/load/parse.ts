import { GenerateError } from '../problems.ts'
import type { SourceFile } from './description.ts'
import { errorAtOffset, type SourceText } from './frame.ts'

async function jsonSyntaxError(source: SourceText, fallback: string): Promise<GenerateError> {
  // JSON.parse does not always say where.
  const { visit, printParseErrorCode } = await import('jsonc-parser')
  let found = errorAtOffset(source, 0, `invalid JSON: ${fallback}`)
  try {
    const onError = (code: number, offset: number): never => {
      const words = printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase()
      found = errorAtOffset(source, offset, `invalid JSON: ${words}`)
      throw found
    }
    visit(source.text, { onError }, { disallowComments: true })
  } catch {
    // Thrown above to stop at the first error, or by nesting too deep to visit.
  }
  return found
}

/** Parses JSON or YAML, going by the text and not by the file's name. */
export async function parse(source: SourceText): Promise<Pick<SourceFile, 'value' | 'parser'>> {
  const start = source.text.search(/\S/)
  if (start === -1) throw new GenerateError(`${source.name} is empty.`)
  if (source.text[start] === '<') {
    throw errorAtOffset(
      source,
      start,
      'this is HTML or XML, not an OpenAPI description. Use the JSON or YAML file behind the page',
    )
  }
  if (source.text.startsWith('```', start))
    throw errorAtOffset(
      source,
      start,
      'this is a Markdown code fence. Remove it, and the closing one',
    )
  // JSON has no comments, but a file that starts with one was meant as JSON.
  if (/^([{[]|\/[/*])/.test(source.text.slice(start, start + 2))) {
    try {
      return { value: JSON.parse(source.text), parser: JSON.parse }
    } catch (error) {
      // YAML's flow style starts like JSON, but not with a quoted key.
      const isFlowYaml = /^\s*\{\s*[\w$'-]+\s*:/.test(source.text) && !source.name.endsWith('.json')
      if (!isFlowYaml) throw await jsonSyntaxError(source, (error as Error).message)
    }
  }
  const { parseYaml } = await import('./yaml.ts')
  return { value: parseYaml(source), parser: (text) => parseYaml({ ...source, text }) }
}
