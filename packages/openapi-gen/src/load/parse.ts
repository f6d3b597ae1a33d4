import { creditInput } from '../shared/budget.ts'
import { GenerateError } from '../shared/problems.ts'
import { errorAtOffset, type SourceText } from './frame.ts'
import type { SourceFile } from './source-file.ts'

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

/** How TypeSpec starts after its comments, and no JSON or YAML description does. */
const TYPESPEC_START =
  /^(import\s+"|@\w|(using|namespace|model|interface|enum|op)\s+[\w.]+\s*[;{<(])/

const LEADING_COMMENTS = /^(\s+|\/\/.*|\/\*[\s\S]*?\*\/)+/

/** Why a text that starts like this is not a description, if it is one of the usual mistakes. */
function refusalOf(opening: string): string | undefined {
  if (opening.startsWith('<'))
    return 'this is HTML or XML, not an OpenAPI description. Use the JSON or YAML file behind the page'
  if (opening.startsWith('```'))
    return 'this is a Markdown code fence. Remove it, and the closing one'
  if (TYPESPEC_START.test(opening.replace(LEADING_COMMENTS, '')))
    return 'this is TypeSpec, which is compiled only as the input and from a local .tsp file. Save it in your project, and name that file with -i'
  return undefined
}

/** A file for JSON that was made in this run, and so is known to be valid. */
export function parseOwnJson(source: SourceText, url: URL): SourceFile {
  creditInput(source.text.length)
  return { ...source, url, value: JSON.parse(source.text), parser: JSON.parse }
}

/** Parses JSON or YAML, going by the text and not by the file's name. */
export async function parse(source: SourceText): Promise<Pick<SourceFile, 'value' | 'parser'>> {
  const start = source.text.search(/\S/)
  if (start === -1) throw new GenerateError(`${source.name} is empty.`)
  const refusal = refusalOf(source.text.slice(start, start + 10_000))
  if (refusal) throw errorAtOffset(source, start, refusal)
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
