// The build copies this folder to dist/bin. It is CommonJS so that the compile cache is on before anything is compiled,
// and because Node loads ES modules sooner for `require` than for an entry point of their kind.
require('node:module').enableCompileCache?.()
module.exports = require('../commands.js')
