// Usage: use.mjs PACKAGE   Uses a package, with everything loaded by `import`.
import uses from './uses.cjs'

await uses.use(process.argv[2], (name) => import(name))
