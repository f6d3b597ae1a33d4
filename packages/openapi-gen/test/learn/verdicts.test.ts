// `learn` must refuse exactly the values that a generated client refuses.
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Judge } from '../../src/learn/judge.ts'
import { load } from '../../src/load/load.ts'
import { toSettings } from '../../src/options/settings.ts'
import { models, valueNear } from '../options/arbitraries.ts'
import { description, json, object, ok, project, ref, STRING } from '../support.ts'
import { answeringWith, clientOf, entry, learned } from './support.ts'

describe('under --unknown-keys reject', () => {
  const either = { anyOf: [object({ a: STRING }), object({ b: STRING })] }
  const learnedFrom = (schema: object, body: unknown, options = {}) =>
    learned(answeringWith('3.1.0', { x: schema }), [entry('GET /x', body)], {
      unknownKeys: 'reject',
      ...options,
    })

  it('mends a key that no member of a composition declares', async () => {
    const body = { a: 'x', extra: 1 }
    const { result, takes } = await learnedFrom({ allOf: [object({ c: STRING }), either] }, body)
    expect([result.mismatchesBefore.size, result.mismatchesAfter.size]).toEqual([1, 0])
    expect([await takes('GET /x', body), await takes('GET /x', { other: 1 })]).toEqual([
      true,
      false,
    ])
  })

  it('finds no fault in keys that two matching branches declare between them', async () => {
    const { result } = await learnedFrom(either, { a: 'x', b: 'y' })
    expect([result.mismatchesBefore.size, result.mends]).toEqual([0, []])
  })

  it('finds no fault in a date or a tag that was redacted', async () => {
    const branch = (kind: string) =>
      object({ kind: { const: kind }, at: { ...STRING, format: 'date' } }, 'kind')
    const body = { kind: '[redacted]', at: '[redacted]' }
    const { result } = await learnedFrom({ oneOf: [branch('a'), branch('b')] }, body, {
      dates: true,
    })
    expect(result.mismatchesBefore.size).toBe(0)
  })
})

const [FIRST_SEED = 1, LAST_SEED = FIRST_SEED] = (process.env.SEEDS ?? '1-2').split('-').map(Number)
const SEEDS = Array.from({ length: LAST_SEED - FIRST_SEED + 1 }, (_, at) => FIRST_SEED + at)
const RUNS = SEEDS.flatMap((seed) =>
  (['keep', 'reject'] as const).flatMap((unknownKeys) =>
    [false, true].map((openEnums) => ({ seed, unknownKeys, openEnums })),
  ),
)

it.each(RUNS)(
  'agrees with a client on random compositions: seed $seed, $unknownKeys, open enums $openEnums',
  async ({ seed, ...options }) => {
    const [schemas] = fc.sample(fc.noBias(models(8)), { seed, numRuns: 1 }) as [any]
    const names = Object.keys(schemas)
    const paths = names.map((name) => [
      `/${name}`,
      { get: ok(ref(name)), put: { requestBody: json(ref(name)), responses: { 204: {} } } },
    ])
    const input = description(Object.fromEntries(paths), schemas)
    const given = { input, output: join(project(), 'api'), ...options }
    const { takes } = await clientOf(given)
    const settings = toSettings(given)
    const judge = new Judge(await load(settings), settings)

    const verdicts = new Set<boolean>()
    for (const name of names) {
      const response = judge.route(`GET /${name}`).client.successes[0]!.contents[0]!.schema
      const request = judge.route(`PUT /${name}`).client.bodies[0]!.schema
      for (const body of fc.sample(valueNear(schemas[name], schemas), { seed, numRuns: 30 })) {
        const client = [
          await takes(`GET /${name}`, body),
          await takes(`PUT /${name}`, undefined, { body }),
        ]
        const judged = [judge.accepts(response, body), judge.accepts(request, body)]
        expect(judged, `${name} ${JSON.stringify(body)}`).toEqual(client)
        for (const verdict of client) verdicts.add(verdict)
      }
    }
    expect(verdicts.size).toBe(2)
  },
)
