import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Dialect, VALUES } from './dialects'

const MODULES = 20
const MODELS_EACH = 10

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'bundler',
    types: [],
    strict: true,
    skipLibCheck: true,
  },
}

/** One model of the project, and an object literal's entries that are valid for it. */
interface Entity {
  readonly name: string
  readonly source: string
  readonly entries: readonly string[]
  /** A field to read and to patch. */
  readonly field: string
}

/**
 * Writes a project of 200 models in 20 modules. A model has 7 to 13 fields; some nest a model of their own or of the
 * module before, two in ten extend another, and each module has a tagged union. A second file beside each module
 * builds, parses, patches and reads every model.
 */
export function generateProject(directory: string, dialect: Dialect): void {
  rmSync(directory, { recursive: true, force: true })
  mkdirSync(directory, { recursive: true })
  const write = (name: string, parts: readonly string[]): void =>
    writeFileSync(join(directory, name), `${parts.join('\n\n')}\n`)
  write('tsconfig.json', [JSON.stringify(TSCONFIG)])

  for (let module = 0; module < MODULES; module++) {
    const entities: Entity[] = []
    for (let index = 0; index < MODELS_EACH; index++) entities.push(entityAt(dialect, module, index, entities))
    const members = entities.slice(0, 3).map(({ name }) => name)
    write(`models${module}.ts`, [
      dialect.header,
      module > 0 ? `import { ${nameAt(module - 1, 0)} } from './models${module - 1}'` : '',
      ...entities.map(({ source }) => source),
      ...entities.slice(0, 3).map(({ name }) => dialect.patch(`${name}Patch`, name)),
      `export const Event = ${dialect.tagged(members)}`,
    ])
    const names = entities.flatMap(({ name }) => [
      name,
      ...(dialect.label(name, '').startsWith('.') ? [] : [`label${name}`]),
    ])
    write(`service${module}.ts`, [
      dialect.header,
      `import { Event, ${[...names, ...members.map((name) => `${name}Patch`)].join(', ')} } from './models${module}'`,
      ...entities.map((entity) => usesOf(dialect, entity)),
      ...entities.slice(0, 3).map(patchingOf),
      `export function handle(body: unknown): string {
  const event = Event.parse(body)
  return event.kind === '${members[0]}' ? String(event.${entities[0]?.field}) : event.kind
}`,
    ])
  }
}

function nameAt(module: number, index: number): string {
  return `Entity${module}x${index}`
}

function entityAt(dialect: Dialect, module: number, index: number, earlier: readonly Entity[]): Entity {
  const name = nameAt(module, index)
  const serial = module * MODELS_EACH + index
  const parent = index >= 8 ? earlier[index - 5] : undefined
  const fields = parent ? [] : [`kind: ${dialect.tag(name)}`, `id: ${dialect.scalars[1]}`]
  const entries = parent ? [...parent.entries] : [`kind: '${name}'`, 'id: 1']
  const keyAt = (at: number): string => `field${serial}x${at}`

  for (let at = 0; at < (parent ? 3 : 5 + (serial % 5)); at++) {
    const sort = (serial * 7 + at) % VALUES.length
    fields.push(`${keyAt(at)}: ${dialect.scalars[sort]}`)
    if (VALUES[sort]) entries.push(`${keyAt(at)}: ${VALUES[sort]}`)
  }
  const nested = index % 2 === 1 && !parent ? earlier[index - 1] : undefined
  if (nested) {
    fields.push(`items: ${dialect.list(nested.name)}`)
    entries.push(`items: [{ ${nested.entries.join(', ')} }]`)
  }
  if (module > 0 && index % 3 === 2) fields.push(`owner${serial}: ${nameAt(module - 1, 0)}.optional()`)
  return { name, source: dialect.model(name, fields, parent?.name), entries, field: keyAt(0) }
}

function usesOf(dialect: Dialect, { name, entries, field }: Entity): string {
  return `export function sample${name}(): ${name} {
  return ${dialect.create(name, `{ ${entries.join(', ')} }`)}
}

export function create${name}(init: ${dialect.init(name)}): string {
  return ${dialect.label(name, dialect.create(name, 'init'))}
}

export function read${name}(rows: unknown[]): string[] {
  const first = ${name}.safeParse(rows[0])
  if (!first.success) return [first.error.message]
  return rows.map((row) => ${name}.parse(row)).filter((one) => one.id > first.data.id).map((one) => String(one.${field}))
}`
}

function patchingOf({ name, field }: Entity): string {
  return `export function patch${name}(current: ${name}, body: unknown): void {
  const patch = ${name}Patch.parse(body)
  if (patch.${field} !== undefined) current.${field} = patch.${field}
}`
}
