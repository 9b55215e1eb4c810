import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, describe, expect, it } from 'vitest'

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url))
const folder = mkdtempSync(join(tmpdir(), 'modelcast-examples-'))
afterAll(() => rmSync(folder, { recursive: true }))

const start = (...args) => spawnSync(process.execPath, [main, ...args], { env: { INIT_CWD: folder }, encoding: 'utf8' })

describe('the built program', () => {
  it('reads the example payloads', () => {
    expect(start()).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Read 65 /), stderr: '' })
  })

  it('finds a file from where npm was run, and refuses it on standard error', () => {
    writeFileSync(join(folder, 'list.json'), '[]')
    const stderr = expect.stringMatching(/^list\.json is not a valid push payload/)
    expect(start('push', 'list.json')).toMatchObject({ status: 1, stdout: '', stderr })
  })
})
