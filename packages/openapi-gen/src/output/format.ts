import { join, resolve } from 'node:path'
import { isGenerated } from '../shared/generated-files.ts'
import { GenerateError, messageOf } from '../shared/problems.ts'

type Formatter = (code: string, path: string) => string | Promise<string>

async function formatFile(code: string, path: string, format: Formatter): Promise<string> {
  let formatted: unknown
  try {
    formatted = await format(code, resolve(path))
  } catch (error) {
    throw new GenerateError(`The format hook failed on ${path}: ${messageOf(error)}`)
  }
  if (typeof formatted !== 'string' || formatted.trim() === '')
    throw new GenerateError(`The format hook must return the code of ${path}, but returned none.`)
  if (isGenerated(formatted)) return formatted
  // Without its first line, the next run would take the file for someone else's.
  const header = code.slice(0, code.indexOf('\n') + 1)
  return header + formatted.replace(/^\uFEFF/, '')
}

/** The files as the user's formatter leaves them. */
export async function formatFiles(
  directory: string,
  files: ReadonlyMap<string, string>,
  format: Formatter,
): Promise<Map<string, string>> {
  const formatted = new Map<string, string>()
  for (const [name, code] of files)
    formatted.set(name, await formatFile(code, join(directory, name), format))
  return formatted
}
