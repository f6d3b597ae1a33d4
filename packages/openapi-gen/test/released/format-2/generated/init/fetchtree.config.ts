import { defineConfig } from '@fetchtree/openapi-gen'

export default defineConfig({
  input: '../../openapi.yaml',
  output: 'src/api',
  // Accept enum values that the server adds later.
  openEnums: true,
  // Accept a response that breaks a format or a limit, as long as its type is still true.
  responseValidation: 'lenient',
})
