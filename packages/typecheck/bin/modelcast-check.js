#!/usr/bin/env node
import module from 'node:module'

// As tsc does, where Node can: it spares compiling TypeScript itself on every run.
module.enableCompileCache?.()
const { run } = await import('../dist/run.js')

process.exitCode = await run(process.argv.slice(2))
