import { defineConfig } from 'vitepress'

const SECTIONS: Record<string, Record<string, string>> = {
  Start: { 'getting-started': 'Getting started', 'coming-from': 'Coming from another client' },
  Runtime: {
    router: 'Router',
    builder: 'Builder',
    requests: 'Requests',
    responses: 'Responses',
    middleware: 'Middleware',
    errors: 'Errors',
    validation: 'Validation',
    auth: 'Auth',
    retries: 'Retries and timeouts',
    'streams-and-pages': 'Streams and pages',
  },
  'In an app': { 'tanstack-query': 'TanStack Query', mocking: 'Mocking', testing: 'Testing' },
  Hosts: { hosts: 'Where it runs', nextjs: 'Next.js', vue: 'Vue', 'react-native': 'React Native' },
  Generator: {
    'generated-code': 'Generated code',
    schemas: 'Schemas',
    frameworks: 'Frameworks',
    'dates-and-codecs': 'Dates and codecs',
    'command-line': 'Command line and config',
    'large-apis': 'Large APIs',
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
