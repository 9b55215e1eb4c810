import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parse } from 'dotenv'
import type { SettingsOptions } from './options'

/** A variable, as one source has it. */
export interface Variable {
  readonly name: string
  /** What issues call the place that it came from. */
  readonly source: string
  /** Whether issues must not show its value, whatever its field's type. */
  readonly isSecret?: boolean
  /** Whether it is among those of other programs, as in the environment. */
  readonly isShared?: boolean
  /** Gives its text. A secret file is opened only if a field wants it. */
  read(): string
}

/** The variables of each source, from the one that loses to the one that wins. */
export function sourcesOf({ env, envFiles = [], secretsDir }: Omit<SettingsOptions, 'overrides'>): Variable[][] {
  const environment = variablesOf(env ?? process.env, env ? 'env' : 'process.env')
  return [
    secretsDir === undefined ? [] : secretFiles(pathOf(secretsDir)),
    ...envFiles.map(pathOf).map((path) => variablesOf(parse(unlessMissing(path, readText) ?? ''), path)),
    environment.map((variable) => ({ ...variable, isShared: true })),
  ]
}

function variablesOf(values: Readonly<Record<string, string | undefined>>, source: string): Variable[] {
  return Object.entries(values).flatMap(([name, text]) =>
    text === undefined ? [] : { name, source, read: () => text },
  )
}

function secretFiles(folder: string): Variable[] {
  // Kubernetes keeps its own entries, such as `..data`, beside the secrets.
  const names = unlessMissing(folder, (path) => readdirSync(path))?.filter((name) => !name.startsWith('.')) ?? []
  return names.map((name) => {
    const source = join(folder, name)
    return { name, source, isSecret: true, read: () => naming(source, readText).replace(/\r?\n$/, '') }
  })
}

function pathOf(path: string | URL): string {
  return typeof path === 'string' ? path : fileURLToPath(path)
}

function readText(path: string): string {
  return new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(path))
}

/** Reads a file or a folder. Not every error of the platform says which. */
function naming<T>(path: string, read: (path: string) => T): T {
  try {
    return read(path)
  } catch (cause) {
    throw new Error(`Cannot read settings from ${path}: ${(cause as Error).message}`, { cause })
  }
}

function unlessMissing<T>(path: string, read: (path: string) => T): T | undefined {
  try {
    return naming(path, read)
  } catch (error) {
    if (((error as Error).cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw error
  }
}
