import { defineConfig } from '@fetchtree/openapi-gen'

export default defineConfig({ input: 'openapi.yaml', output: 'src/generated' })
