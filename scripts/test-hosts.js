// Installs what apps/hosts needs, and runs its tests.
import { BROWSERS, findBrowser } from '../apps/hosts/support/browsers.js'
import { installDebianPackages, testApp } from './outside-app.js'

const missing = Object.values(BROWSERS).filter((browser) => !findBrowser(browser))
if (missing.length > 0) {
  installDebianPackages(
    missing.map(({ debianPackage }) => debianPackage),
    `set ${missing.map(({ variable }) => variable).join(' and ')}`,
  )
}
testApp('hosts')
