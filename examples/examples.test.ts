import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'

const pathOf = (path: string) => fileURLToPath(new URL(path, import.meta.url))

async function node(example: string, ...args: string[]) {
  return (await promisify(execFile)(process.execPath, args, { cwd: pathOf(example) })).stdout
}

it.each(['generated-client', 'react-app'])(
  '%s has its generated code up to date',
  async (example) => {
    expect(
      await node(
        example,
        pathOf('../packages/openapi-gen/bin/fetchtree.js'),
        'generate',
        '--check',
      ),
    ).toContain('up to date')
  },
)

it('runs the hand-written router', async () => {
  expect((await node('hand-written', '--import', 'tsx', 'src/main.ts')).split('\n')).toEqual([
    '  PUT /orders/{orderId} -> 409',
    'Only 3 in stock.',
    '  PUT /orders/{orderId} -> 200',
    '  GET /orders -> 200',
    'Order 7: 3 x tea',
    '',
  ])
})

it('runs the generated client', async () => {
  expect(
    (await node('generated-client', '--import', 'tsx', 'src/main.ts')).trim().split('\n'),
  ).toEqual([
    'Without a token: Sign in first.',
    'Signed in.',
    'Book 5: Middlemarch (1871)',
    'Added Moby-Dick as book 8.',
    'Added again: 409, see book 8.',
    expect.stringMatching(/^Refused before it was sent: POST \/books: invalid body\.year/),
    expect.stringMatching(/^Refused by the server: 400, Invalid query\.limit: /),
    expect.stringMatching(/^All 8 books, three to a page: Moby-Dick; .*; Paradise Lost$/),
  ])
})
