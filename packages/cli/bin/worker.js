require('./load.js').serve()
