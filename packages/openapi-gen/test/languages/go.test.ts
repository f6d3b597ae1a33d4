import { beforeAll, describe, expect, it } from 'vitest'
import { roundTrip } from '../../../../apps/bench/src/languages/go.ts'
import { description, INTEGER, object, project, STRING } from '../support.ts'
import { shop, VALUES } from './shop.ts'
import { buildGo, HAS_GO } from './support.ts'

describe.skipIf(!HAS_GO)('Go', () => {
  let go: Awaited<ReturnType<typeof buildGo>>
  beforeAll(async () => {
    go = await buildGo(shop)
  })

  it('gives back each valid value as it came', async () => {
    await go.expectRoundTrip({
      ...VALUES,
      Car: [{ type: 'Racer', doors: 2, speed: 300 }],
      EmptyKey: [{ '': 1 }, {}],
      Labelled: [{}, { name: 'a', NAME: 'b', other: '' }, { Name: 'only' }],
    })
  })

  it('keeps a value with a tag or an enum value that came after the description', async () => {
    await go.expectRoundTrip({
      Pet: [{ kind: 'bird', wings: 2 }, { kind: { odd: true } }],
      Vehicle: [{ type: 'Plane', wings: 2 }],
      Priority: [7],
    })
  })

  it('keeps every digit of a large integer', async () => {
    const samples = [
      [
        'Sizes',
        '{"large":9007199254740993,"unsigned":18446744073709551615,"huge":123456789012345678901234}',
      ],
      ['Owner', '9007199254740993'],
      ['Book', '{"extra":{"n":9007199254740993},"id":1,"subtitle":null,"title":""}'],
    ].map(([type, json]) => ({ type: type!, json: json! }))
    expect(await roundTrip(go.directory, samples)).toEqual(samples.map(({ json }) => ({ json })))
  })

  it('refuses a value of another type, and names its key', async () => {
    const errors = await go.send({
      Book: [{ id: 'one' }],
      Labelled: [{ other: 1 }],
      Pet: [5, { kind: 'cat', lives: 'nine' }],
    })
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^id: .*string/),
      expect.stringMatching(/^other: .*number/),
      expect.stringContaining('number'),
      expect.stringContaining('lives'),
    ])
  })

  it('has the types and the names that Go programs use', async () => {
    const lines = await go.run(`
      var s types.Sizes
      show(typeOf(s.Small), typeOf(s.Large), typeOf(s.Single), typeOf(s.Double), typeOf(s.Bytes), typeOf(s.Encoded), typeOf(s.Day))
      var b types.Book
      show(typeOf(b.ID), typeOf(b.CreatedAt), typeOf(b.Subtitle), typeOf(b.Tags), typeOf(b.Prices))
      show(typeOf(types.BookStatusSoldOut), types.BookStatusInStock, types.PriorityNotSet, types.OrderMinusName, types.Ratio1_5, types.ExtensibleRed)
      var o types.Odd
      show(typeOf(o.Type), typeOf(o.Type2), typeOf(o.Plus1), typeOf(o.Minus1), typeOf(o.X名))
      show(typeOf(types.Contact{}.Email), typeOf(types.Room{}.Shelf), typeOf(types.Endless{}.Next))`)
    expect(lines).toEqual([
      ['*int32', '*int64', '*float32', '*float64', '*[]uint8', '*[]uint8', '*string'],
      ['int64', '*time.Time', '*string', '*[]types.BookTagsItem', '*map[string]float64'],
      ['types.BookStatus', 'in-stock', -1, '-name', 1.5, 'red'],
      ['*[]types.Book', '*int64', '*int64', '*int64', '*int64'],
      ['*string', '*types.MaybeShelf', '*types.Endless'],
    ])
  })

  it('writes initialisms in one case', async () => {
    const keys = ['userId', 'html_url', 'user_ids', 'imageURLs', 'HTTPStatus', 'API_KEY', 'idle']
    const { run } = await buildGo(
      description(
        {},
        { 'api-token': object(Object.fromEntries(keys.map((key) => [key, INTEGER])), ...keys) },
      ),
    )
    expect(
      await run(
        'show(types.APIToken{UserID: 0, HTMLURL: 1, UserIDs: 2, ImageURLs: 3, HTTPStatus: 4, APIKey: 5, Idle: 6})',
      ),
    ).toEqual([[Object.fromEntries(keys.map((key, index) => [key, index]))]])
  })

  it('tells null from absent, both ways', async () => {
    const lines = await go.run(`
      show(types.Book{}, types.Book{NullFields: []string{"isbn"}})
      var book types.Book
      decode(\`{"isbn": null, "extra": null}\`, &book)
      show(book.Isbn == nil, book.NullFields)
      isbn := "1"
      book.Isbn = &isbn
      show(book)`)
    const empty = { id: 0, title: '', subtitle: null }
    expect(lines).toEqual([
      [empty, { ...empty, isbn: null }],
      [true, ['isbn']],
      [{ ...empty, isbn: '1', extra: null }],
    ])
  })

  it('decodes a tagged union to its branch, and encodes a branch with its tag', async () => {
    const lines = await go.run(`
      var pet types.Pet
      decode(\`{"kind": "dog"}\`, &pet)
      decode(\`{"kind": "kitten", "lives": 9}\`, &pet)
      show(typeOf(pet.Cat), pet.Cat.Lives, pet.Dog == nil, pet.Unknown == nil)
      var event types.Event
      decode(\`{"at": 5, "version": 2}\`, &event)
      show(event.Version2.At, event.Version1 == nil)
      var vehicle types.Vehicle
      decode(\`{"type": "Car", "doors": 4}\`, &vehicle)
      show(typeOf(vehicle.Car), vehicle.Car.Doors)
      show(types.Pet{Cat: &types.Cat{}}, types.Pet{Fish: &types.PetFish{}}, types.Event{Version2: &types.EventVersion2{}})
      show(types.Pet{Cat: &types.Cat{Kind: "dog"}})`)
    expect(lines).toEqual([
      ['*types.Cat', 9, true, true],
      [5, true],
      ['*types.Car', 4],
      [{ kind: 'cat', lives: 0 }, { kind: 'fish' }, { at: 0, version: 2 }],
      [expect.stringContaining('kind is dog, but *types.Cat needs one of [cat kitten]')],
    ])
  })

  it('decodes by a tag that is inherited, or that may be null', async () => {
    const lines = await go.run(`
      var garage types.Garage
      decode(\`{"type": "Boat", "sails": 2}\`, &garage)
      show(garage.Car == nil, garage.Boat.Sails)
      var message types.Message
      decode(\`{"constructor": "text", "text": "hi"}\`, &message)
      show(message.Text.Text)`)
    expect(lines).toEqual([[true, 2], ['hi']])
  })

  it('has one type for a property and a reference to it', async () => {
    const lines = await go.run(`
      status := types.InvoiceStatusPaid
      show(types.Invoice{Status: &status}, types.Filter{Status: &status})`)
    expect(lines).toEqual([[{ status: 'paid' }, { status: 'paid' }]])
  })

  it('tells branches apart by their enums, and by the keys of their items', async () => {
    const lines = await go.run(`
      for _, text := range []string{\`2\`, \`7\`, \`[{"size": "s", "name": ""}]\`, \`[{"size": "m"}]\`, \`[{"name": ""}]\`, \`[{"name": null}]\`} {
        var choice types.Choice
        decode(text, &choice)
        _, a := choice.AsPriority()
        _, b := choice.AsItem2List()
        _, c := choice.AsItemList()
        show(a == nil, b == nil, c == nil)
      }`)
    expect(lines.map((fits) => fits.map(Number).join(''))).toEqual([
      '100',
      '000',
      '010',
      '010',
      '001',
      '000',
    ])
  })

  it('reads any other union as each branch that it fits, and as no other', async () => {
    const lines = await go.run(`
      for _, text := range []string{\`"me"\`, \`7\`, \`{"kind": "dog"}\`, \`{"kind": "cat", "id": 1}\`, \`[]\`, \`null\`} {
        var owner types.Owner
        decode(text, &owner)
        _, a := owner.AsString()
        _, b := owner.AsInt64()
        _, c := owner.AsDog()
        _, d := owner.AsEntity()
        _, e := owner.AsEntityList()
        show(a == nil, b == nil, c == nil, d == nil, e == nil)
      }
      var owner types.Owner
      show(owner.SetEntity(types.Entity{ID: 3}), &owner)
      show(owner.AsEntity())
      show(owner.AsDog())`)
    expect(lines.slice(0, 6).map((fits) => fits.map(Number).join(''))).toEqual([
      '10000',
      '01000',
      '00100',
      '00010',
      '00001',
      '00000',
    ])
    expect(lines.slice(6)).toEqual([
      [null, { id: 3 }],
      [{ id: 3 }, null],
      [{ kind: '' }, 'not a types.Dog: kind is missing'],
    ])
  })

  it('takes a time without a zone as text, with the overlay that the manual gives', async () => {
    const input = description({}, { Row: object({ at: { ...STRING, format: 'date-time' } }) })
    const values = { Row: [{ at: '2025-03-01T10:30:00' }] }
    expect(await (await buildGo(input)).send(values)).toEqual([expect.any(Error)])
    const actions = [{ target: "$..[?@.format == 'date-time'].format", remove: true }]
    const directory = project({
      'text.json': { overlay: '1.0.0', info: { title: 'Times as text', version: '1' }, actions },
    })
    await (await buildGo(input, { overlay: `${directory}/text.json` })).expectRoundTrip(values)
  })
})
