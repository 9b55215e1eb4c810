import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { CannotRun } from './cannot-run'
import { openClassic } from './classic-project'
import { openNative } from './native-project'
import type { Project } from './project'

/** Opens a project with the TypeScript that is installed for it. */
export async function openProject(config: string): Promise<Project> {
  const require = createRequire(config)
  let version: string
  try {
    version = require('typescript/package.json').version
  } catch {
    throw new CannotRun(`TypeScript is not installed in ${dirname(config)}. Run "npm install --save-dev typescript".`)
  }
  const [major = 0, minor = 0] = version.split('.').map(Number)
  const isSupported = major === 5 ? minor >= 9 : major === 7 ? minor >= 1 : major > 5
  if (!isSupported) throw new CannotRun(`TypeScript ${version} is not supported. Use 5.9, 6, or 7.1 or later.`)
  return major < 7 ? openClassic(require('typescript'), config) : openNative(require, config)
}
