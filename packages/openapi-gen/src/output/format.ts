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
  files: ReadonlyMap<string, Buffer>,
  format: Formatter,
): Promise<Map<string, Buffer>> {
  const formatted = new Map<string, Buffer>()
  for (const [name, bytes] of files) {
    const code = await formatFile(bytes.toString(), join(directory, name), format)
    formatted.set(name, Buffer.from(code))
  }
  return formatted
}
