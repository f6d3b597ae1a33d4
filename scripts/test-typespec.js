// Installs what apps/typespec needs, and runs its tests.
import { testApp } from './outside-app.js'

testApp('typespec')
