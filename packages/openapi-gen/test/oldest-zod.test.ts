// Generated models, run on the lowest zod that package.json allows as well as on the installed one.
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { f } from '../../fetch/src/index.ts'
import { build, description, FLAVOURS, INTEGER, object, read, ref, write } from './support.ts'

const pet = (kind: string, property: string, ...required: string[]) =>
  object({ kind: { const: kind }, [property]: INTEGER }, ...required)

const SCHEMAS = {
  Dog: pet('dog', 'tricks', 'tricks'),
  Pet: { oneOf: [pet('cat', 'lives', 'lives'), ref('Dog'), pet('fish', 'fins', 'kind')] },
  Home: {
    oneOf: [
      object({ kind: { const: 'flat' }, pet: { oneOf: [pet('a', 'x'), pet('b', 'y')] } }),
      object({ kind: { const: 'farm' } }),
    ],
  },
}

describe.each(FLAVOURS)('%s', (flavour) => {
  describe.each(['zod', 'zod-oldest'])('members that may lack their tag, on %s', (zod) => {
    let models: any
    beforeAll(async () => {
      const { directory } = await build(description({}, SCHEMAS), { zod: flavour })
      const text = read(directory, 'api/models.ts').replaceAll("from 'zod", `from '${zod}`)
      write(directory, { 'api/other-models.ts': text })
      models = await import(join(directory, 'api/other-models.ts'))
    })

    it.each([
      ['Pet', { kind: 'cat', lives: 9 }, true],
      ['Pet', { kind: 'fish' }, true],
      ['Pet', { lives: 9 }, true],
      ['Pet', { tricks: 2 }, true],
      ['Pet', { fins: 2 }, false],
      ['Pet', { kind: 'cat', tricks: 2 }, false],
      ['Pet', { kind: 'cow', lives: 9 }, false],
      ['Home', { kind: 'flat', pet: { kind: 'b' } }, true],
      ['Home', { pet: {} }, true],
      ['Home', { kind: 'flat', pet: { kind: 'c' } }, false],
    ])('%s judges %j', (name, value, isValid) => {
      expect(models[name].safeParse(value).data).toEqual(isValid ? value : undefined)
    })

    it('speaks of the tagged branch alone', () => {
      const { issues } = models.Pet.safeParse({ kind: 'dog', tricks: 'two' }).error
      expect(issues).toMatchObject([{ code: 'invalid_type', path: ['tricks'] }])
    })

    it('reads a null tag as absent in a lenient call', async () => {
      const fetch = async () => Response.json({ kind: null, tricks: 2 })
      const GET = f.builder().def_json().def_response(models.Pet)
      const client: any = f.router(
        { baseUrl: 'http://localhost', fetch, validate: 'lenient' },
        { GET },
      )
      expect(await client.GET()).toEqual({ tricks: 2 })
    })
  })
})
