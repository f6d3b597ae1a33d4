import { expect, it } from 'vitest'
import {
  checkNodes,
  having,
  INTEGER,
  issuesIn,
  NEVER,
  object,
  optional,
  STRING,
} from '../../../test/nodes.ts'
import {
  dependentRequired,
  maxProperties,
  minProperties,
  patternProperties,
  propertyNames,
} from './objects.ts'
import { maxLength } from './strings.ts'

checkNodes({
  minProperties: [
    having(minProperties(1)),
    [{ a: null }, []],
    [{ a: undefined }, '~must have at least 1 key'],
  ],
  maxProperties: [
    having(maxProperties(0)),
    [{ a: undefined }, [1]],
    [{ a: 1 }, '~must have at most 0 keys'],
  ],
  propertyNames: [
    having(propertyNames({ enum: ['a'] })),
    [{ a: 1 }, [1]],
    [{ b: 1 }, '~b: not one of the allowed values'],
  ],
  dependentRequired: [
    having(dependentRequired('a', ['b', 'toString'])),
    [{}, { a: undefined }, { a: 1, b: null, toString: 1 }, 'a'],
    [{ a: null, b: 1 }, 'toString: required when "a" is present'],
  ],
  'every pattern that matches, and a property too': [
    object(
      { ab: optional({}) },
      having(
        patternProperties([
          [/a/, STRING],
          [/b/, having(maxLength(1))],
        ]),
      ),
    ),
    [{ a: 'long', b: 1, c: null }],
    [{ ab: 1 }, 'ab: expected string'],
    [{ ba: 'long' }, '~ba: must have at most 1 character'],
  ],
  'the keys beside patterns': [
    object({ own: optional({}) }, having(patternProperties([[/^x/, STRING]], INTEGER))),
    [{ own: null, x: '', y: 1 }],
    [{ y: '' }, '~y: expected integer'],
    [{ y: null }, 'y: expected integer'],
  ],
  'no keys beside patterns': [
    having(patternProperties([[/^x/, STRING]], NEVER)),
    [{ x: '' }],
    [{ y: '' }, '~y: not a known key'],
    [{ y: 1 }, 'y: not allowed'],
  ],
})

it('stops at the budget of issues', () => {
  expect(issuesIn(having(propertyNames(NEVER)), { ...Array(1000).fill(1) })).toHaveLength(100)
})
