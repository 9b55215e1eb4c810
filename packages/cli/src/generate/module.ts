import type { Def, Type } from '@modelcast/core'
import type { LazyDef } from '@modelcast/core/kit'
import { CommandError } from '../command-error'
import { baseClassText, expression } from './expressions'
import { createLayouts } from './layout'
import { type Names, typeName } from './names'
import { inOrderOfNeed } from './order'
import { classOutline, commentsOn, layersOf, type Notes } from './outline'
import type { Printer } from './printer'
import { staticType } from './static-types'

const MAX_PRINTED = 1_000_000

/** A class, or a constant with its type. */
interface Declaration {
  readonly name: string
  readonly def: Def
  readonly isExported: boolean
  readonly needs: Set<Declaration>
  readonly parents: Set<Declaration>
  /** With a mark for each use of another declaration, since whether that needs `t.lazy` depends on their order. */
  source: string
}

/** What a module is printed from. */
export interface ModuleParts {
  /** A reference to each schema that was asked for. */
  readonly roots: readonly Type[]
  readonly notes: Notes
  readonly isExact: boolean
  readonly names: Names
  /** The names that are taken for schemas already, by pointer. */
  readonly reserved: ReadonlyMap<string, string>
}

/** The source of a module that declares some types and all that they need. It is not formatted yet. */
export function moduleText({ roots, notes, isExact, names, reserved }: ModuleParts): string {
  const declarations: Declaration[] = []
  const indexes = new Map<Def, number>()
  const unclaimed = new Map(reserved)
  const imports = new Map<string, boolean>()
  const layoutOf = createLayouts(notes)
  const shared = new Map<Def, Def>()
  for (const [def, { target }] of notes) if (def.kind === 'lazy' && !target) shared.set(def.get(), def)
  let printed = 0

  function indexOf(lazy: Def, fallback: string): number {
    const known = indexes.get(lazy)
    if (known !== undefined) return known
    const { target, isCondition } = notes.get(lazy) ?? {}
    const kept = target && !isCondition ? unclaimed.get(target.pointer) : undefined
    if (kept) unclaimed.delete(target?.pointer as string)
    const name = kept ?? names.take(typeName(`${target?.name ?? fallback}${isCondition ? ' condition' : ''}`))
    const def = (lazy as LazyDef).get()
    indexes.set(lazy, declarations.length)
    return (
      declarations.push({ name, def, isExported: !isCondition, needs: new Set(), parents: new Set(), source: '' }) - 1
    )
  }

  const printerFor = (owner: Declaration): Printer => ({
    notes,
    layoutOf,
    fillsDefaults: !isExact && owner.isExported,
    reference(lazy, use, key = '') {
      const index = indexOf(lazy, `${owner.name} ${key || 'part'}`)
      const target = declarations[index] as Declaration
      const isNullable = classOutline(target.def)?.isNullable
      if (use === 'type') return isNullable ? `${target.name} | null` : target.name
      if (use === 'deferred') return isNullable ? `${target.name}.nullable()` : target.name
      owner.needs.add(target)
      // No text of a schema can hold the mark, as control characters are written out.
      if (use === 'value') return `\0${index}\0${isNullable ? '.nullable()' : ''}`
      owner.parents.add(target)
      return target.name
    },
    sharedAs: (def) => (def === owner.def ? undefined : shared.get(def)),
    imported(name, isType = false) {
      imports.set(name, isType)
      return name
    },
    count() {
      if (++printed > MAX_PRINTED)
        throw new CommandError(`The file would hold more than ${MAX_PRINTED} types. Choose some with --only.`)
    },
  })

  for (const { def } of roots) indexOf(layersOf(def).at(-1) as Def, '')
  for (const declaration of declarations) {
    const { name, def } = declaration
    const printer = printerFor(declaration)
    const base = baseClassText(def, printer)
    const strict = isExact && layersOf(def).at(-1)?.kind !== 'lazy' ? '.strict()' : ''
    declaration.source = base
      ? `class ${name} extends ${base} {}`
      : `const ${name} = ${expression(def, printer)}${strict}`
  }

  const declared = new Set<Declaration>()
  const usedEarly = new Set<Declaration>()
  const statements = inOrderOfNeed(declarations).map((declaration) => {
    const printer = printerFor(declaration)
    const source = declaration.source.replace(/\0(\d+)\0/g, (_, index: string) => {
      const target = declarations[Number(index)] as Declaration
      if (declared.has(target)) return target.name
      usedEarly.add(target)
      return `${printer.imported('t')}.lazy<${target.name}>(() => ${target.name})`
    })
    declared.add(declaration)
    const { name, def, isExported } = declaration
    const prefix = isExported ? 'export ' : ''
    const statement = `${commentsOn(def, notes)}${prefix}${source}`
    if (classOutline(def) || !(isExported || usedEarly.has(declaration))) return statement
    const type = usedEarly.has(declaration)
      ? staticType(def, printer)
      : `${printer.imported('Infer', true)}<typeof ${name}>`
    return `${statement}\n${prefix}type ${name} = ${type}`
  })

  const specifiers = [...imports]
    .sort(([one], [other]) => (one.toLowerCase() < other.toLowerCase() ? -1 : 1))
    .map(([name, isType]) => (isType ? `type ${name}` : name))
  return [`import { ${specifiers.join(', ')} } from 'modelcast'`, ...statements].join('\n\n')
}
