import { expect, it } from 'vitest'
import { selectServer } from './servers.ts'

it.each([
  ['https://{value}.api.test', 'evil.test/', 'https://evil.test%2F.api.test'],
  ['https://{value}.api.test', 'evil.test#', 'https://evil.test%23.api.test'],
  ['https://api.test:{value}', '1@evil.test', 'https://api.test:1%40evil.test'],
  ['https://{value}/v1', 'localhost:8080', 'https://localhost:8080/v1'],
  ['https://api.test/{value}', 'a/b', 'https://api.test/a/b'],
  ['{value}/v1', 'http://own.test', 'http://own.test/v1'],
])('fills %s with %s', (url, value, expected) => {
  expect(selectServer({ urls: [url] }, { serverVariables: { value } })()).toBe(expected)
})
