import { type ApiConfig, defineConfig } from '@fetchtree/openapi-gen'

const input = 'openapi.yaml'
const parcels = { input, include: 'tag:parcels' }
const converting: ApiConfig = { input, dates: true, int64: 'bigint' }
const deliveries: ApiConfig = { ...converting, include: 'tag:deliveries', mocks: true }

const apis: Record<string, ApiConfig> = {
  overlaid: { ...parcels, overlay: 'fixes.overlay.yaml' },
  learned: { ...parcels, overlay: ['generated/learned.overlay.yaml'] },
  lenient: { ...parcels, responseValidation: 'lenient' },
  warning: { ...parcels, responseValidation: 'warn' },
  formatted: {
    ...parcels,
    format: (code) => code.replace(/^(?: {2})+/gm, (indent) => '\t'.repeat(indent.length / 2)),
  },
  linted: { input: 'swagger.yaml', lint: true },
  mini: { ...converting, zod: 'mini' },
  described: { ...converting, describe: true },
  stripping: { ...deliveries, unknownKeys: 'strip', openEnums: true },
  rejecting: { ...deliveries, unknownKeys: 'reject' },
  python: { input, language: 'python' },
  go: { input, language: 'go', goPackage: 'depot' },
}

export default defineConfig(
  Object.entries(apis).map(([name, api]) => ({ name, output: `generated/${name}`, ...api })),
)
