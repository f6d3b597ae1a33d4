import { defineConfig, type Plugin, type PreviewServer, type ViteDevServer } from 'vite'
import { createLibrary } from '../generated-client/src/server'

function serveApi({ middlewares }: ViteDevServer | PreviewServer): void {
  middlewares.use('/api', createLibrary())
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
