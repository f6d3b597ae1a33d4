// One form in each library, checked by `schemasOf` of a client that has no zod.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { JSDOM } from 'jsdom'
import { act, createElement } from 'react'
import type { Root } from 'react-dom/client'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { type Api, startApi } from '../support/api.ts'
import { COMMAND, copyProject, HOSTS, node } from '../support/project.ts'

const VALID = {
  email: 'ann@shop.example',
  day: '2025-03-01',
  item0: 'tea',
  price0: '250',
  item1: 'jam',
  price1: '1999',
}

// Vitest's own jsdom environment breaks esbuild, which the support code loads.
const { window } = new JSDOM()
const { document, Event, HTMLInputElement } = window
Object.assign(globalThis, { window, document, IS_REACT_ACT_ENVIRONMENT: true })
// React looks for the DOM as it loads.
const { createRoot } = await import('react-dom/client')

let api: Api
let directory: string

beforeAll(async () => {
  directory = copyProject('forms')
  await node([COMMAND, 'generate'], directory)
  api = await startApi()
})
afterAll(() => api.close())

/** Types into the inputs with these ids, and submits the form. */
async function submit(texts: Record<string, string>): Promise<void> {
  // React ignores an event if it saw the value being set, so this goes around its own setter.
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!
  for (const [id, text] of Object.entries(texts)) {
    const input = document.getElementById(id)!
    await act(async () => {
      setValue.call(input, text)
      input.dispatchEvent(new Event('input', { bubbles: true }))
    })
  }
  await act(async () => document.querySelector('form')!.requestSubmit())
}

/** The messages on the page, by the id of their input. */
function shownErrors(): Record<string, string> {
  const outputs = [...document.querySelectorAll('output')].filter(({ value }) => value)
  return Object.fromEntries(outputs.map((output) => [output.getAttribute('for'), output.value]))
}

it('compiles both forms, and those in the manual', async () => {
  const manual = readFileSync(join(HOSTS, '../docs/forms-and-tools.md'), 'utf8')
  const snippets = [...manual.matchAll(/^```tsx\n(.*?)^```/gms)]
  expect(snippets).toHaveLength(2)
  for (const [index, [, code]] of snippets.entries())
    writeFileSync(join(directory, `manual-${index}.tsx`), code!)
  expect(await node([join(HOSTS, 'node_modules/typescript/bin/tsc')], directory)).toBe('')
})

describe.each(['hook-form', 'tanstack-form'])('%s', (name) => {
  let root: Root

  beforeEach(async () => {
    const { createClient } = await import(join(directory, 'shop/index.ts'))
    const { OrderForm } = await import(join(directory, `${name}.tsx`))
    const client = createClient({ baseUrl: api.url })
    api.requests.length = 0
    root = createRoot(document.body.appendChild(document.createElement('main')))
    await act(async () => root.render(createElement(OrderForm, { client })))
  })
  afterEach(() => act(async () => root.unmount()))

  it('shows each error at its field, in an object and in an array', async () => {
    await submit({ ...VALID, email: 'ann', item1: '', price0: '-5' })
    expect(shownErrors()).toEqual({
      email: expect.stringContaining('email'),
      price0: expect.stringContaining('must match'),
      item1: expect.stringContaining('1 character'),
    })
    expect(api.requests).toEqual([])
  })

  it('shows the other errors beside those of values that cannot be encoded', async () => {
    await submit({ ...VALID, email: 'ann', day: '', item0: '', price1: '0.5' })
    expect(shownErrors()).toEqual({
      email: expect.stringContaining('email'),
      day: expect.stringMatching(/date/i),
      item0: expect.stringContaining('1 character'),
      price1: 'cannot be encoded',
    })
  })

  it('sends a corrected form in its wire form, encoded once', async () => {
    await submit({ ...VALID, item1: '' })
    expect(Object.keys(shownErrors())).toEqual(['item1'])
    await submit({ item1: 'jam' })
    expect(shownErrors()).toEqual({})
    await act(() => expect.poll(() => api.requests.length, { timeout: 20_000 }).toBe(1))
    expect(JSON.parse(api.requests[0]!.text)).toEqual({
      customer: { email: 'ann@shop.example' },
      deliverOn: '2025-03-01',
      lines: [
        { item: 'tea', price: '2.50' },
        { item: 'jam', price: '19.99' },
      ],
    })
  })
})
