import type { AnyType } from '@modelcast/core'
import { COMPILED_FORMAT, canCompile, type Def, defOf, reaches, recordCode, type Use } from '@modelcast/core/kit'
import { CommandError } from '../failure'
import { loadModule, noTypesIn, typeNames, type UserModule } from '../project'

type Json = typeof import('@modelcast/json')

/** Every use that code can be written for. */
export const USES: readonly Use[] = ['parse', 'new', 'validate', 'fromJson', 'query', 'form', 'dump', 'toJson']

/** Loads modules, and gives the source of each function that these uses of their exported types would generate. */
export function sourcesOf(files: readonly string[], uses: readonly Use[]): Promise<string[]> {
  return recordCode(async () => {
    if (!canCompile()) throw new CommandError('This command generates code, which an option of Node forbids here.')
    const modules: UserModule[] = []
    for (const file of files) modules.push(await loadModule(file))
    if (modules.every((module) => typeNames(module).length === 0)) throw noTypesIn(files)
    for (const module of modules) {
      await generateFor(
        module,
        typeNames(module).map((name) => defOf(module.exports[name])),
        uses,
      )
    }
  })
}

/** Makes a module's copy of modelcast generate the code for these uses of some types. */
export async function generateFor(
  { file, library }: Pick<UserModule, 'file' | 'library'>,
  defs: readonly Def[],
  uses: readonly Use[],
): Promise<void> {
  const [kit, json] = await Promise.all([library('@modelcast/core/kit'), library('@modelcast/json')])
  if (kit.COMPILED_FORMAT !== COMPILED_FORMAT) {
    throw new CommandError(`${file} uses another version of modelcast than this command. Install the same one of both.`)
  }
  for (const def of defs) {
    for (const use of uses) kit.generateAhead(def, use)
    if (uses.includes('fromJson')) for (const type of starts(def, 'read')) generateReader(json, type)
    if (uses.includes('toJson')) for (const type of starts(def, 'write')) generateWriter(json, type)
  }
  // A value of no declared type, such as an array of instances, has a writer too.
  if (uses.includes('toJson')) json.toJson([])
}

/** A type, and those of its parts whose reader or writer is made only once a value gets there. */
function starts(whole: Def, purpose: 'read' | 'write'): AnyType[] {
  const defs = [whole]
  reaches(whole, (def) => {
    if (def.kind === 'lazy') defs.push(def.get())
    if (def.kind === 'union' && (purpose === 'write' || def.options.discriminator)) defs.push(...def.members)
    return false
  })
  return defs.map((def) => ({ def }) as AnyType)
}

/** An empty text is refused once the reader is made, before any callback of the type has run. */
function generateReader(json: Json, type: AnyType): void {
  json.safeFromJson(type, '', { skipAsync: true })
}

/** So is `undefined`, once the writer is made. */
function generateWriter(json: Json, type: AnyType): void {
  try {
    json.toJson(undefined, { type })
  } catch (error) {
    if ((error as Error).name !== 'SerializationError') throw error
  }
}
