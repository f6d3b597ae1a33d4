import { defineConfig } from 'vitepress'

const SECTIONS: Record<string, Record<string, string>> = {
  Start: { 'getting-started': 'Getting started', 'coming-from': 'Coming from another client' },
  'Making calls': {
    router: 'Router',
    builder: 'Builder',
    requests: 'Requests',
    responses: 'Responses',
    errors: 'Errors',
    validation: 'Validation',
    auth: 'Auth',
    middleware: 'Middleware',
    retries: 'Retries and timeouts',
    'streams-and-pages': 'Streams and pages',
  },
  Generating: {
    'generated-code': 'Generated code',
    schemas: 'Schemas',
    'wrong-descriptions': 'When the description is wrong',
    frameworks: 'Frameworks',
    'dates-and-codecs': 'Dates and codecs',
    'large-apis': 'Large APIs',
    typespec: 'TypeSpec',
    'python-and-go': 'Python and Go',
    'command-line': 'Command line and config',
  },
  'In an app': {
    'tanstack-query': 'TanStack Query',
    'forms-and-tools': 'Forms and tools',
    mocking: 'Mocking',
    testing: 'Testing',
    server: 'Serving an API',
  },
  Platforms: {
    hosts: 'Where it runs',
    nextjs: 'Next.js',
    vue: 'Vue',
    'react-native': 'React Native',
  },
  Facts: {
    'limits-and-security': 'Limits and security',
    benchmarks: 'Benchmarks',
    conformance: 'Conformance',
  },
}

export default defineConfig({
  title: 'fetchtree',
  description: "A typed HTTP client shaped like the API's URL tree",
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  themeConfig: {
    search: { provider: 'local' },
    nav: [{ text: 'Manual', link: '/getting-started' }],
    sidebar: Object.entries(SECTIONS).map(([text, pages]) => ({
      text,
      items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `/${page}` })),
    })),
  },
})
