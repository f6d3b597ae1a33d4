import { defineConfig } from '@fetchtree/openapi-gen'

const input = 'openapi.yaml'

export default defineConfig([
  { name: 'plain', input, output: 'generated/plain', mocks: true },
  { name: 'unchecked', input, output: 'generated/unchecked', validation: false },
  {
    name: 'converting',
    input,
    output: 'generated/converting',
    dates: true,
    int64: 'bigint',
    codecs: { decimal: { from: './money.ts', name: 'cents' } },
    usedIn: 'app.ts',
  },
])
