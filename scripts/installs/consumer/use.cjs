// Usage: use.cjs PACKAGE   Uses a package, with everything loaded by `require`.
require('./uses.cjs').use(process.argv[2], require)
