import { accessSync, constants } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { AnyType } from '@modelcast/core'
import { defOf, quoteChoices } from '@modelcast/core/kit'
import { createJiti } from 'jiti'
import { CommandError, fileError } from './failure'

/** The packages that the command takes from the user's project. */
interface Packages {
  '@modelcast/core': typeof import('@modelcast/core')
  '@modelcast/core/kit': typeof import('@modelcast/core/kit')
  '@modelcast/json': typeof import('@modelcast/json')
  '@modelcast/json-schema': typeof import('@modelcast/json-schema')
}

/** A module of the user's, in TypeScript or JavaScript. */
export interface UserModule {
  readonly file: string
  readonly exports: Readonly<Record<string, unknown>>
  /** A package in the copy that this module uses, so that its version and its `configure` hold. */
  library<Name extends keyof Packages>(name: Name): Promise<Packages[Name]>
}

/** A type that the user named as `models.ts#Order`. */
export interface UserType extends UserModule {
  readonly name: string
  readonly type: AnyType
}

/** Runs a module, and gives what it exports. */
export async function loadModule(file: string): Promise<UserModule> {
  const path = resolve(file)
  try {
    accessSync(path, constants.R_OK)
  } catch (error) {
    throw fileError('read', file, error)
  }
  const jiti = createJiti(path, { interopDefault: false, tsconfigPaths: true })
  const exports = await jiti.import<Record<string, unknown>>(path).catch((error: unknown) => {
    throw new CommandError(`Cannot load ${file}: ${error instanceof Error ? error.message : error}`, { cause: error })
  })
  // Under pnpm, the parts of `modelcast` can be found only from that package.
  const parentURL = jiti.esmResolve('modelcast', { try: true }) ?? pathToFileURL(path)
  return { file, exports, library: (name) => import(jiti.esmResolve(name, { parentURL, try: true }) ?? name) }
}

/** Loads `file#Name`. The name may be left out where the module has a default export, or exports only one type. */
export async function loadType(reference: string): Promise<UserType> {
  const [, file = reference, given] = /^(.*)#([^#/\\]*)$/s.exec(reference) ?? []
  const module = await loadModule(file)
  const names = typeNames(module)
  const name = given || (names.length === 1 ? (names[0] as string) : 'default')
  if (names.includes(name)) return { ...module, name, type: module.exports[name] as AnyType }

  if (names.length === 0) throw noTypesIn([file])
  const problem = given
    ? `${file} exports no model or type named "${given}"`
    : `Name a model, as in ${file}#${names[0]}`
  throw new CommandError(`${problem}. Choose ${quoteChoices(names)}.`)
}

/** The names under which a module exports a model or a type. */
export function typeNames({ exports }: UserModule): string[] {
  return Object.keys(exports)
    .filter((name) => isType(exports[name]))
    .sort()
}

/** The error for modules that have nothing to work on. */
export function noTypesIn(files: readonly string[]): CommandError {
  return new CommandError(`${files.join(', ')} ${files.length === 1 ? 'exports' : 'export'} no model or type.`)
}

function isType(value: unknown): boolean {
  try {
    return Boolean(defOf(value))
  } catch {
    return false
  }
}
