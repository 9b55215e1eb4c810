import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** An entry point of a package. */
export interface Entry {
  readonly specifier: string
  /** The package's folder. */
  readonly folder: string
  /** Its built declarations, for ESM. */
  readonly file: string
}

const packages = fileURLToPath(new URL('../packages', import.meta.url))

/** Every entry point that has declarations. */
export const ENTRIES: readonly Entry[] = readdirSync(packages)
  .map((name) => join(packages, name))
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .flatMap((folder) => {
    const { name, exports = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    return Object.entries<{ import?: { types?: string } }>(exports).flatMap(([path, { import: esm }]) =>
      esm?.types ? [{ specifier: name + path.slice(1), folder, file: join(folder, esm.types) }] : [],
    )
  })

/** Those that users may rely on. The kit is only for the packages here, and changes with them. */
export const PUBLIC_ENTRIES: readonly Entry[] = ENTRIES.filter(({ specifier }) => !specifier.endsWith('/kit'))
