import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/**
 * Makes the folder that the checks work in. It is removed at the end, unless one of them failed.
 * @param {import('vitest/node').TestProject} project
 * @returns {() => void}
 */
export default function setUp(project) {
  const folder = mkdtempSync(join(tmpdir(), 'modelcast-installs-'))
  project.provide('sandbox', folder)
  return () =>
    process.exitCode ? console.log(`The projects are kept in ${folder}`) : rmSync(folder, { recursive: true })
}
