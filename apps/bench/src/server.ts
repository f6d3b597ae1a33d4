// Measures the server. Name some of the parts to run only those.
import { measureGithub } from './server/github.ts'
import { measureMatching } from './server/matching.ts'
import { measureThroughput } from './server/throughput.ts'

const PARTS = { throughput: measureThroughput, matching: measureMatching, github: measureGithub }
const named = process.argv.slice(2)
for (const [name, measure] of Object.entries(PARTS)) {
  if (named.length === 0 || named.includes(name)) await measure()
}
