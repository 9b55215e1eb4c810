// Proves the packages as their users get them, in empty folders outside the checkout. It needs them built.
// Usage: main.mjs [--list] [FILTER…]   With filters, only the checks whose names contain one of them run.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gitChecks } from './checks/git.mjs'
import { lintChecks } from './checks/lint.mjs'
import { releaseChecks } from './checks/release.mjs'
import { runtimeChecks } from './checks/runtimes.mjs'
import { tarballChecks } from './checks/tarballs.mjs'
import { typescriptChecks } from './checks/typescript.mjs'
import { Sandbox } from './sandbox.mjs'

const all = [...tarballChecks, ...typescriptChecks, ...lintChecks, ...runtimeChecks, ...gitChecks, ...releaseChecks]
const filters = process.argv.slice(2).filter((argument) => argument !== '--list')
const unmatched = filters.find((filter) => !all.some(({ name }) => name.includes(filter)))
const checks = all.filter(({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)))

if (unmatched !== undefined) {
  console.error(`No check has "${unmatched}" in its name. --list shows the names.`)
  process.exitCode = 2
} else if (process.argv.includes('--list')) {
  for (const { name } of checks) console.log(name)
} else {
  const folder = mkdtempSync(join(tmpdir(), 'modelcast-installs-'))
  const sandbox = new Sandbox(folder)
  const failures = checks.filter((check) => !passes(check, sandbox)).length
  console.log(`\n${checks.length - failures} passed, ${failures} failed`)
  if (failures === 0) rmSync(folder, { recursive: true })
  else console.log(`The projects are kept in ${folder}`)
  process.exitCode = failures === 0 ? 0 : 1
}

/**
 * @param {import('./sandbox.mjs').Check} check
 * @param {Sandbox} sandbox
 * @returns {boolean}
 */
function passes({ name, run }, sandbox) {
  try {
    run(sandbox)
    console.log(`ok    ${name}`)
    return true
  } catch (error) {
    console.log(`FAIL  ${name}\n${(error instanceof Error ? error.message : String(error)).replace(/^/gm, '      ')}`)
    return false
  }
}
