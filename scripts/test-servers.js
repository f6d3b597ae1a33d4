// Installs what apps/servers needs, and runs its tests.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { BROWSERS, findBrowser } from '../apps/hosts/support/browsers.js'
import { installDebianPackages, testApp } from './outside-app.js'

/** Each Python module, with the package of Debian's that has it. */
const MODULES = {
  fastapi: 'python3-fastapi',
  uvicorn: 'python3-uvicorn',
  multipart: 'python3-multipart',
  drf_spectacular: 'python3-djangorestframework-spectacular',
  django_filters: 'python3-django-filters',
  PIL: 'python3-pil',
}

// Debian's packages belong to its own Python, which need not be the first on PATH.
process.env.PYTHON ??= '/usr/bin/python3'
const { status } = spawnSync(process.env.PYTHON, ['-c', `import ${Object.keys(MODULES).join()}`])
if (status !== 0) installDebianPackages(Object.values(MODULES), 'set PYTHON to one that has them')
process.env.CHROMIUM_PATH ??= findBrowser(BROWSERS.chrome) ?? '/usr/bin/chromium'
if (!existsSync(process.env.CHROMIUM_PATH))
  installDebianPackages([BROWSERS.chrome.debianPackage], 'set CHROMIUM_PATH')
testApp('servers')
