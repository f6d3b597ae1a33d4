const builtin = { validator: 'builtin', zod: 'none' }

export default [
  {
    ...builtin,
    input: 'shop.yaml',
    output: 'shop',
    dates: true,
    codecs: { decimal: { from: './money.ts', name: 'cents' } },
  },
  // The manual's snippets import this one.
  { ...builtin, input: '../../../../examples/generated-client/openapi.yaml', output: 'api' },
]
