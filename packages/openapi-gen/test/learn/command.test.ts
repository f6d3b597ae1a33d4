import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { load } from 'js-yaml'
import { describe, expect, it } from 'vitest'
import { BIN, INTEGER, node, object, project, read, STRING, write } from '../support.ts'
import { answeringWith, entry, har, learnIn } from './support.ts'

const API = answeringWith('3.0.3', { a: object({ id: INTEGER, note: STRING }, 'id') })
const FILES = { 'api.json': API, 'traffic.har': har([entry('GET /a', { note: null })]) }
const fetchtree = (cwd: string, ...args: string[]) => node([BIN, ...args], { cwd })

it('learns by the config, adds nothing twice, and fails --check only on new drift', async () => {
  const cwd = project({
    'app/api.json': API,
    'app/config.mjs':
      "export default { input: 'api.json', output: 'api', overlay: ['own.yaml', 'learned.yaml'] }",
    'app/own.yaml': 'overlay: 1.0.0\nactions: [{ target: $..note, update: { nullable: true } }]',
    'one.har': FILES['traffic.har'],
    'two.har': har([entry('GET /a', { id: 'x' })]),
  })
  const learn = (...flags: string[]) =>
    fetchtree(cwd, 'learn', '-c', 'app/config.mjs', '--traffic', 'one.har', ...flags)
  expect(await learn('--check')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('drift'),
  })
  expect(existsSync(join(cwd, 'app/learned.yaml'))).toBe(false)

  const { stdout, code } = await learn()
  expect([code, ...stdout.split('\n')]).toEqual([
    0,
    'Read 1 entry: 1 call of 1 operation.',
    'Calls that do not fit the description: 1, and 0 after these changes.',
    '',
    'Changes',
    "  $.paths['/a'].get.responses['200'].content['application/json'].schema",
    '    `id` was missing in 1 response of GET /a, so it is optional.',
    '',
    expect.stringMatching(/^Added 1 action to app.learned.yaml/),
    '',
  ])
  const written = read(cwd, 'app/learned.yaml')
  expect((await learn('--check')).code).toBe(0)
  expect((await learn('--check', '--traffic', 'two.har')).code).toBe(1)
  expect(read(cwd, 'app/learned.yaml')).toBe(written)

  // Once the owner has made the same fix, the action is noticed.
  write(cwd, {
    'app/api.json': answeringWith('3.0.3', { a: object({ id: INTEGER, note: STRING }) }),
  })
  expect((await learn()).stderr).toMatch(/unmatched-action: .*\n.*learned.yaml:6:5/)
})

it('shows progress on a large file', async () => {
  const script = entry('GET /app.js', undefined, { type: 'text/javascript', text: 'x'.repeat(1e6) })
  const cwd = project({ ...FILES, 'traffic.har': har(Array(25).fill(script)) })
  const { stderr } = await fetchtree(
    cwd,
    'learn',
    '-i',
    'api.json',
    '--traffic',
    'traffic.har',
    '--overlay',
    'o.yaml',
  )
  expect(stderr).toContain('Reading traffic: 50%')
})

it.each([
  ['learn -i api.json --overlay o.yaml', 'No traffic'],
  ['learn -i api.json --traffic traffic.har', 'No overlay'],
  ['learn -i api.json --traffic gone.har --overlay o.yaml', 'gone.har does not exist'],
  ['learn -i api.json --traffic traffic.har --overlay api.json', 'not an OpenAPI Overlay'],
  ['generate -i api.json -o api --traffic traffic.har', 'is for "fetchtree learn"'],
])('refuses %s', async (command, message) => {
  const result = await fetchtree(project(FILES), ...command.split(' '))
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(message) })
})

describe('the user’s overlay', () => {
  const own = 'target: $.info # why\n    update: { title: "]" }'
  it.each([
    ['o.yaml', `# Mine\noverlay: 1.0.0\nactions:\n  - ${own}`],
    [
      'o.yaml',
      `overlay: 1.0.0\r\nactions:\r\n- ${own.replace('\n  ', '\r\n')}\r\n\r\n# Last\r\ninfo: {}\r\n`,
    ],
    ['o.yaml', `---\noverlay: 1.0.0\nactions:\n  - ${own}\n    description: |\n      Text\n...\n`],
    ['o.yaml', 'overlay: 1.0.0\nactions: [] # None yet\ninfo: {}\n'],
    ['o.yaml', 'overlay: 1.0.0\nactions:\n'],
    [
      'o.yaml',
      "overlay: 1.0.0\nactions: [{ target: '$.paths[*]', update: { x-a: 1 } }, # Mine ]\n  ]\n",
    ],
    ['o.json', '{"overlay":"1.1.0","actions":[]}'],
    [
      'o.json',
      JSON.stringify(
        { actions: [{ target: '$', update: { x: ['"]'] } }], overlay: '1.0.0' },
        null,
        '\t',
      ),
    ],
  ])('keeps all its text as %s: %j', async (name, before) => {
    const directory = project({ ...FILES, [name]: before })
    const { text, actions, result } = await learnIn(directory, { overlay: join(directory, name) })
    const old = (load(before) as any).actions ?? []
    expect(actions).toEqual([...old, ...result.mends.flatMap((mend) => mend.actions)])
    expect(result.mends).toHaveLength(2)
    expect(text.match(/#.*/g)).toEqual(before.match(/#.*/g))
    if (name.endsWith('json')) expect(JSON.parse(text).actions).toEqual(actions)
  })
})
