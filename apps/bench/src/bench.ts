// Installs the peers into the cache, and runs the comparison on the Node that they need.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { NODE_VERSION, PEER_VERSIONS, PEERS } from './speed/peers.ts'

const manifest = JSON.stringify({
  private: true,
  type: 'module',
  dependencies: { node: NODE_VERSION, ...PEER_VERSIONS },
})
const node = join(PEERS, 'node_modules/node/bin/node')
const env = { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH }
const stamp = join(PEERS, 'installed.json')

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== manifest) {
  console.error('Installing the peers')
  mkdirSync(PEERS, { recursive: true })
  const install = (text: string): void => {
    writeFileSync(join(PEERS, 'package.json'), text)
    execFileSync('npm', ['install', '--silent', '--prefix', PEERS], {
      cwd: PEERS,
      env,
      stdio: 'inherit',
    })
  }
  // Node comes first, since npm picks each dependency's version by the Node that it runs on.
  install(JSON.stringify({ private: true, dependencies: { node: NODE_VERSION } }))
  install(manifest)
  writeFileSync(stamp, manifest)
}

const script = fileURLToPath(new URL('./speed/run.ts', import.meta.url))
process.exitCode =
  spawnSync(node, [script, ...process.argv.slice(2)], { env, stdio: 'inherit' }).status ?? 1
