import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { copyProject, generateClient, node } from '../support/project.ts'

it.each(['zod', 'builtin'])('bundles a %s client with package exports off', async (validator) => {
  const directory = copyProject('react-native')
  await generateClient(directory, '--validator', validator)
  writeFileSync(
    join(directory, 'main.js'),
    `import { FetchError } from '@fetchtree/fetch'
    import { createClient } from './api'
    const fetch = async () => Response.json({ items: 1 })
    createClient({ baseUrl: 'https://library.test', fetch }).books.GET.safe()
      .then(({ error }) => console.log(error.name, error instanceof FetchError))`,
  )
  await node(['metro.cjs'], directory)
  // Both entries must be of one build, or the app's error class would not be the client's.
  expect(await node(['bundle.cjs'], directory)).toBe('FetchValidationError true\n')
})
