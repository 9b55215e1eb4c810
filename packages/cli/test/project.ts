import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

const BIN = fileURLToPath(new URL('../bin/modelcast.js', import.meta.url))
const UMBRELLA = fileURLToPath(new URL('../../modelcast', import.meta.url))

/** A folder of a user's, with `modelcast` installed. The command that runs in it is the built one. */
export interface Project {
  readonly folder: string
  start(...args: string[]): ChildProcessWithoutNullStreams
  run(args: readonly string[], stdin?: string): Promise<{ code: number; stdout: string; stderr: string }>
  read(file: string): string
  list(): string[]
}

/** Makes a project of these files, which lasts until the end of the test. */
export function project(files: Readonly<Record<string, string | Uint8Array>>): Project {
  const folder = mkdtempSync(join(tmpdir(), 'modelcast-cli-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(UMBRELLA, join(folder, 'node_modules/modelcast'), 'junction')
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), content)
  }
  const start: Project['start'] = (...args) => spawn(process.execPath, [BIN, ...args], { cwd: folder })
  return {
    folder,
    start,
    async run(args, stdin) {
      const child = start(...args)
      child.stdin.end(stdin)
      const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
      return { code, stdout, stderr }
    },
    read: (file) => readFileSync(join(folder, file), 'utf8'),
    list: () => readdirSync(folder).filter((name) => name !== 'node_modules'),
  }
}
