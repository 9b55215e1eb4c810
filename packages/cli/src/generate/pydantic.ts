import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { CommandError } from '../failure'
import type { Source } from './print'

/** The Python of the active virtual environment, or of `.venv`, or else the one on the PATH. */
function projectPython(): string {
  const isWindows = process.platform === 'win32'
  const inEnvironment = join(process.env.VIRTUAL_ENV ?? '.venv', isWindows ? 'Scripts/python.exe' : 'bin/python')
  return existsSync(inEnvironment) ? inEnvironment : isWindows ? 'python' : 'python3'
}

/** The schemas of a Python module's pydantic models. The module is imported, so its code runs. */
export function sourceInPython(module: string, python = projectPython()): Source {
  const script = join(
    createRequire(import.meta.url).resolve('@modelcast/cli/package.json'),
    '../python/describe_models.py',
  )
  const { error, status, stdout, stderr } = spawnSync(python, [script, module], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (error) throw new CommandError(`Cannot run ${python}: ${error.message}. Name your Python with --python.`)
  if (status !== 0) throw new CommandError(`${python} could not describe ${module}:\n${stderr.trim()}`)
  return { label: module, uri: 'python:///', document: JSON.parse(stdout), hasHints: true }
}
