import { defineConfig } from '@fetchtree/openapi-gen'

export default defineConfig({
  input: '../generated-client/openapi.yaml',
  output: 'src/generated',
  dates: true,
})
