// Serves one of the apps on loopback, and tells the parent process its port.
import { serve } from '@hono/node-server'
import { APPS } from './apps.ts'

const fetch = await APPS[process.argv[2] ?? '']?.()
if (!fetch) throw new Error(`Name one of: ${Object.keys(APPS).join(', ')}`)
serve({ fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send?.(port))
process.on('disconnect', () => process.exit())
