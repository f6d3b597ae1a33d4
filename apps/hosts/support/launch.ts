import puppeteer, { type Browser } from 'puppeteer-core'
import { BROWSERS, findBrowser } from './browsers.js'

/** Starts an installed browser, headless. */
export function launch(name: keyof typeof BROWSERS): Promise<Browser> {
  // As root, Chromium starts only without its sandbox.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  return puppeteer.launch({
    browser: name,
    executablePath: findBrowser(BROWSERS[name]),
    args: name === 'chrome' ? ['--disable-quic', '--disable-component-update', ...sandbox] : [],
    timeout: 120_000,
  })
}
