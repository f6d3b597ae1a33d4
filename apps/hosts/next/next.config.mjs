import { fileURLToPath } from 'node:url'

export default {
  // The test builds a copy of this folder, two levels below the installed packages.
  turbopack: { root: fileURLToPath(new URL('../..', import.meta.url)) },
  rewrites: () => [{ source: '/api/:path*', destination: `${process.env.API}/:path*` }],
}
