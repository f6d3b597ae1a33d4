import { beforeAll, describe, expect, it } from 'vitest'
import { description, INTEGER, object } from '../support.ts'
import { shop, VALUES } from './shop.ts'
import { buildPython, HAS_PYTHON } from './support.ts'

const USAGE = `
from typing import Literal, assert_type
import models

def narrows_by_tag(pet: models.Pet, vehicle: models.Vehicle, event: models.Event) -> None:
    if "kind" in pet and pet["kind"] == "kitten":
        assert_type(pet["lives"], int)
    if vehicle["type"] == "Car":
        assert_type(vehicle.get("doors"), int | None)
    if event["version"] == 2:
        assert_type(event.get("names"), list[str] | None)

def has_fields(book: models.Book, odd: models.Odd, room: models.Room) -> models.Entity:
    assert_type(book["subtitle"], str | None)
    assert_type(book.get("status"), Literal["in-stock", "SOLD_OUT"] | None)
    assert_type(book.get("prices"), dict[str, float] | None)
    assert_type(odd.get("type"), list[models.Book] | None)
    assert_type(room["shelf"], models.MaybeShelfObject | None)
    book["status"] = models.BookStatusEnum.IN_STOCK.value
    return book
`

describe.skipIf(!HAS_PYTHON)('Python', () => {
  let python: Awaited<ReturnType<typeof buildPython>>
  beforeAll(async () => {
    python = await buildPython(shop)
  })

  it('passes pyright, which takes valid values, refuses others, and narrows by a tag', async () => {
    await python.typecheck({
      valid: VALUES,
      mistyped: {
        Book: [
          { id: 1, title: 'Emma' },
          { id: 1.5, title: 'Emma', subtitle: null },
          { id: 1, title: null, subtitle: null },
          { id: 1, title: 'Emma', subtitle: null, status: 'lost' },
          { id: 1, title: 'Emma', subtitle: null, tags: [{}] },
        ],
        Draft: [{ id: 1, title: 'Emma', subtitle: null, status: 'SOLD_OUT' }],
        Priority: [3],
        Pet: [{ kind: 'dog', lives: 9 }, { kind: 'bird', lives: 9 }, null],
        Event: [{ version: 1 }, { at: 1, version: 1, names: [] }],
        Owner: [1.5],
        Point: [[null]],
        User: [{ password: 'b' }],
        UserInput: [{}, { id: 'a', password: 'b' }],
        Odd: [{ '-': 1 }, { '-': 1, 'a,b': 2, class: 'x' }],
      },
      usage: USAGE,
    })
  })

  it('knows at run time which keys are required, whatever they are called', async () => {
    const keys = await python.evaluate(`
keys = lambda model: [sorted(model.__required_keys__), len(model.__optional_keys__)]
result = [keys(models.Book), keys(models.Node), keys(models.Odd), sorted(models.Odd.__annotations__)]`)
    expect(keys).toEqual([
      [['id', 'subtitle', 'title'], 6],
      [[], 3],
      [['-', 'a,b'], 13],
      Object.keys(shop.components.schemas.Odd.properties).sort(),
    ])
  })

  it('inherits from each member of allOf, or from its bases if it narrows a key', async () => {
    const bases = await python.evaluate(`
import ast
classes = [node for node in ast.parse(read("models.py")).body if isinstance(node, ast.ClassDef)]
result = {node.name: [base.id for base in node.bases] for node in classes}`)
    expect(bases).toMatchObject({ Book: ['Entity', 'Stamped'], Draft: ['Entity', 'Stamped'] })
  })

  it('has an Enum class beside each enum of strings or of integers', async () => {
    const enums = await python.evaluate(`
import enum
result = {
    name: [value.__mro__[1].__name__, {member.name: member for member in value}]
    for name, value in vars(models).items()
    if isinstance(value, enum.EnumType) and value.__module__ == "models"
}`)
    expect(enums).toMatchObject({
      BookStatusEnum: ['StrEnum', { IN_STOCK: 'in-stock', SOLD_OUT: 'SOLD_OUT' }],
      PriorityEnum: ['IntEnum', { LOW: 1, HIGH: 2, NOT_SET: -1 }],
      OrderEnum: [
        'StrEnum',
        { NAME: 'name', MINUS_NAME: '-name', LESS_EQUAL: '<=', EMPTY: '', VALUE_2X: '2x' },
      ],
    })
    expect(Object.keys(enums).filter((name) => /^(Ratio|Mixed)/.test(name))).toEqual([])
  })

  it('has docstrings, and imports only the standard library', async () => {
    const found = await python.evaluate(`
import ast
tree = ast.parse(read("models.py"))
entity = next(node for node in tree.body if getattr(node, "name", "") == "Entity")
imports = [node.module for node in tree.body if isinstance(node, ast.ImportFrom)]
result = [models.Entity.__doc__, entity.body[-1].value.value, imports]`)
    expect(found).toEqual(['A row.', 'Never reused.', ['enum', 'typing']])
  })

  it('passes pyright with more keys than that takes in class bodies', async () => {
    const keys = Object.fromEntries(Array.from({ length: 160 }, (_, n) => [`key${n}`, INTEGER]))
    const part = object({ ...keys, size: { enum: ['s', 'm'] } })
    const wide = Array.from({ length: 200 }, (_, n) => [`Wide${n}`, object({ part })])
    const schemas = {
      ...shop.components.schemas,
      ...JSON.parse(JSON.stringify(Object.fromEntries(wide))),
    }
    const large = await buildPython({ ...shop, ...description(shop.paths, schemas) })
    await large.typecheck({
      valid: { ...VALUES, Wide199: [{ part: { key0: 1, size: 's' } }] },
      mistyped: { Wide199: [{ part: { key0: 'x' } }] },
      usage: `${USAGE}\nsize: models.Wide199PartSize = models.Wide199PartSizeEnum.M.value`,
    })
    expect(
      await large.evaluate('result = [models.Entity.__doc__, list(models.Wide199PartSizeEnum)]'),
    ).toEqual(['A row.', ['s', 'm']])
  })
})
