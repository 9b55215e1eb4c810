import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The path that an environment variable gives, or else that of the first of some programs on the PATH. */
export function findProgram(variable: string, names: readonly string[]): string {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))
  const path = process.env[variable] ?? onPath.find((path) => existsSync(path))
  if (!path) throw new Error(`${names[0]} is not on the PATH. Install it, or set ${variable} to its path.`)
  return path
}
