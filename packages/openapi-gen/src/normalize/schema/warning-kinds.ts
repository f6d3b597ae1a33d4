/** Each kind of flaw in a schema that leaves the meaning clear, and what is done about it. */
export const SCHEMA_WARNINGS = {
  'unsupported-keyword':
    'This keyword is not enforced, since a subschema takes every value. What it covers stays `unknown`.',
  'unresolved-dynamic-ref':
    'This dynamic reference leads to no schema. The type that stands here becomes `unknown`.',
  'unsupported-pattern':
    'JavaScript cannot compile this pattern, or reads it differently. It is left out.',
  'slashed-pattern':
    'The pattern has the slashes of a literal, which could never match. They are dropped, and its flags apply.',
  'items-list':
    '`items` is a list. It is read as a tuple, with each schema for the item at its position.',
  'malformed-keyword': 'This keyword has a value of the wrong kind. It is left out.',
  'misplaced-keyword': 'This keyword does not apply to the type of its schema. It is left out.',
  'misplaced-required': 'A property says `required: true` itself. It is read as required.',
  'unlisted-required': '`required` is a name instead of a list. It is read as a list of that name.',
  'unknown-type':
    'This is not a JSON Schema type. The nearest one is used, or else any value passes.',
  'empty-enum': 'An empty enum or union would refuse every value. It is left out.',
  'mistyped-enum':
    'Enum values do not fit the type. They are converted where they can be, else the values win.',
  'mistyped-default': 'The default does not fit the type. It is only documented.',
  'conflicting-schemas':
    'Schemas that must all hold contradict each other. The more specific one is used.',
  'circular-composition': 'A schema is composed of itself. The circular part is left out.',
  'broken-mapping': 'A discriminator mapping leads to no schema. The entry is left out.',
} as const
