import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { startApi } from '../support/api.ts'
import { copyProject, generateClient, HOSTS, node } from '../support/project.ts'

it('loads a generated client in ts-jest with jsdom, under moduleResolution "node"', async () => {
  const api = await startApi()
  onTestFinished(api.close)
  const directory = copyProject('jest')
  await generateClient(directory)
  const jest = join(HOSTS, 'node_modules/jest/bin/jest.js')
  const printed = await node([jest, '--runInBand', '--forceExit', '--no-cache'], directory, {
    API: api.url,
  })
  expect(printed).toMatch(/^Tests: +5 passed, 5 total$/m)
  expect(api.requests.find(({ url }) => url === '/books/7/cover')).toMatchObject({
    form: { image: 'a.png:image/png:png' },
    headers: { authorization: 'Bearer new' },
  })
})
