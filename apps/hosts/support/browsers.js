// Plain JavaScript, since the script that installs the browsers reads it too.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** @typedef {{ commands: string[], variable: string, debianPackage: string }} Browser */

/** @type {Record<'chrome' | 'firefox', Browser>} */
export const BROWSERS = {
  chrome: {
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    variable: 'CHROMIUM_PATH',
    debianPackage: 'chromium',
  },
  firefox: {
    commands: ['firefox-esr', 'firefox'],
    variable: 'FIREFOX_PATH',
    debianPackage: 'firefox-esr',
  },
}

/**
 * The path of a browser: from its variable, else from `PATH`.
 * @param {Browser} browser
 * @returns {string | undefined}
 */
export function findBrowser({ commands, variable }) {
  const directories = (process.env.PATH ?? '').split(delimiter)
  const paths = commands.flatMap((name) => directories.map((directory) => join(directory, name)))
  return process.env[variable] ?? paths.find(existsSync)
}
