import { getRequestListener } from '@hono/node-server'
import { defineConfig, type Plugin, type PreviewServer, type ViteDevServer } from 'vite'
import { createLibrary } from '../generated-client/src/server'

function serveApi({ middlewares }: ViteDevServer | PreviewServer): void {
  // The server takes `/api` off the URL before it calls the listener.
  const library = createLibrary({ basePath: '' })
  middlewares.use('/api', getRequestListener(library, { overrideGlobalObjects: false }))
}

/** Serves the example API beside the app, so the client's base URL can stay relative. */
const api: Plugin = {
  name: 'library-api',
  configureServer: serveApi,
  configurePreviewServer: serveApi,
}

export default defineConfig({
  plugins: [api],
  preview: { headers: { 'content-security-policy': "default-src 'self'; img-src 'self' data:" } },
})
