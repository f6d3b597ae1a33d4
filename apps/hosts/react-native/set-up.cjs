// The part of React Native's start-up that installs its web APIs.
require('rn/Libraries/Core/setUpXHR')

const emitter = require('rn/Libraries/EventEmitter/RCTDeviceEventEmitter').default
globalThis.emit = (event, args) => emitter.emit(event, args)
