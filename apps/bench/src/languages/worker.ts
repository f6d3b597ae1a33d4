import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { serve } from '../corpus/pool.ts'
import { CACHE } from '../downloads.ts'
import { checkLanguages, type LanguagesResult } from './check.ts'

await serve(async ({ group, name, path }): Promise<LanguagesResult> => {
  const directory = join(CACHE, 'languages', name.replace(/[^\w.-]+/g, '_'))
  rmSync(directory, { recursive: true, force: true })
  // The sampler reads only OpenAPI 3 in one file of JSON.
  const result = await checkLanguages(path, directory, { withSamples: group !== 'descriptions/' })
  const faults = [...result.problems, ...result.failures]
  // What failed stays on disk to be looked at.
  if (faults.length) writeFileSync(join(directory, 'faults.txt'), faults.join('\n\n'))
  else rmSync(directory, { recursive: true })
  if (result.problems.length) throw new Error(result.problems[0]?.slice(0, 500))
  return result
})
