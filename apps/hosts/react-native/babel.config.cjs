// For Metro.
module.exports = {
  presets: [['module:@react-native/babel-preset', { enableBabelRuntime: false }]],
}
