// Measures the server. An argument, such as `POST`, `matching` or `github`, picks what to run.
import { measureGithub } from './server/github.ts'
import { measureMatching } from './server/matching.ts'
import { measureThroughput } from './server/throughput.ts'

const only = new RegExp(process.argv[2] ?? '')
await measureThroughput(only)
if (only.test('matching')) await measureMatching()
if (only.test('github')) await measureGithub()
