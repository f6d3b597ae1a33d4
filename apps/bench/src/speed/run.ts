import { cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import { directoryFile, githubFile, petstoreFile } from '../downloads.ts'
import { compareCalls } from './calls.ts'
import { compareEditors } from './editor.ts'
import { compareGenerators } from './generators.ts'
import { measureGithub } from './github.ts'
import { PEER_VERSIONS } from './peers.ts'
import { compareSizes } from './sizes.ts'

const { values } = parseArgs({
  options: { only: { type: 'string', default: '' }, rounds: { type: 'string', default: '3' } },
})
const inputs = {
  petstore: petstoreFile(),
  Stripe: directoryFile('stripe.com.json'),
  GitHub: githubFile(),
}

const parts = {
  generators: () => compareGenerators(inputs, Number(values.rounds)),
  sizes: () => compareSizes(inputs.GitHub),
  editor: () => compareEditors(inputs.petstore, inputs.GitHub),
  github: () => measureGithub(inputs.GitHub),
  calls: compareCalls,
}

console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`,
)
console.log(
  Object.entries(PEER_VERSIONS)
    .map((peer) => peer.join(' '))
    .join(', '),
)
for (const [name, run] of Object.entries(parts)) if (new RegExp(values.only).test(name)) await run()
