import type { Def, Type } from '@modelcast/core'
import { childrenOf, unwrap } from '@modelcast/core/kit'
import * as t from '@modelcast/core/t'
import type { Part, Schema } from '../read/schema'
import { MAX_NESTING, MAX_SCHEMAS, schemaError } from '../schema-error'
import { NEVER } from './builders'
import { all, covers, defined, statedTypes } from './parts'
import type { Note, Style, Translator } from './translator'
import { valueType } from './value'

/** The type for one set of parts. It is built once, however many schemas lead to it. */
interface Entry {
  type?: Type
  /** What stands for the type where it cannot be used directly. */
  lazy?: Type
  isStarted?: boolean
  readonly target: Schema | undefined
  build(): Type
}

/** What the translations of one import have in common. */
interface Shared {
  readonly notes: Map<Def, Note>
  /** The entries that were put off, since a chain of references can be longer than the stack is deep. */
  readonly postponed: (() => void)[]
  readonly parts: Map<Schema, readonly Part[]>
  depth: number
  spent: number
}

/** The nearest named schemas that some schemas are, or include. */
function namedIn(schemas: readonly Schema[]): Schema[] {
  return schemas.flatMap((schema) => (schema.name === undefined ? namedIn(schema.includes) : schema))
}

/** Turns schemas into types, in one style. */
export class Translation implements Translator {
  readonly style: Style
  readonly #shared: Shared
  readonly #entries = new Map<Schema | string | number, Entry>()
  #ofConditions: Translation | undefined

  constructor(
    style: Style,
    shared: Shared = { notes: new Map(), postponed: [], parts: new Map(), depth: 0, spent: 0 },
  ) {
    this.style = style
    this.#shared = shared
  }

  get notes(): ReadonlyMap<Def, Note> {
    return this.#shared.notes
  }

  /** The types of some schemas, with all that they need built. */
  translate(schemas: readonly Schema[]): Type[] {
    const types = schemas.map((schema) => this.typeOf([schema]))
    for (const build of this.#shared.postponed) build()
    return types
  }

  typeOf(schemas: readonly Schema[], more: readonly Part[] = []): Type {
    const parts = more.length > 0 ? [...new Set([...more, ...this.partsOf(schemas)])] : this.partsOf(schemas)
    const type = this.#typeFor(parts, namedIn(schemas))
    const unnamed = schemas.filter((schema) => schema.name === undefined)
    return this.#described(type, unnamed)
  }

  condition(schemas: readonly Schema[]): Type {
    const { isExact, formats } = this.style
    const style = {
      ...this.style,
      isForConditions: true,
      isExact: true,
      formats: formats === 'convert' ? 'check' : formats,
    } as const
    this.#ofConditions ??= isExact && formats !== 'convert' ? this : new Translation(style, this.#shared)
    const type = this.#ofConditions.typeOf(schemas)
    return type === NEVER || type.def.kind === 'object' ? type : this.#strict(type)
  }

  partsOf(schemas: readonly Schema[]): readonly Part[] {
    if (schemas.length !== 1) return [...new Set(schemas.flatMap((schema) => this.partsOf([schema])))]
    const schema = schemas[0] as Schema
    if (schema.includes.length === 0) return schema.parts
    let parts = this.#shared.parts.get(schema)
    if (!parts) {
      parts = [...new Set([...this.partsOf(schema.includes), ...schema.parts])]
      this.spend(parts.length)
      this.#shared.parts.set(schema, parts)
    }
    return parts
  }

  spend(amount: number): void {
    this.#shared.spent += amount
    if (this.#shared.spent > MAX_SCHEMAS) {
      throw schemaError(
        '#',
        `its allOf, anyOf and oneOf multiply out to more than ${MAX_SCHEMAS} schemas. Import a part.`,
      )
    }
  }

  note<T extends Type>(type: T, note: Note): T {
    if (this.style.isPrinted) this.#shared.notes.set(type.def, { ...this.notes.get(type.def), ...note })
    return type
  }

  readonly #strictTypes = new Map<Type, Type>()

  /** One strict type for each type, so that a verdict on it can be remembered. */
  #strict(type: Type): Type {
    if (!this.#strictTypes.has(type)) this.#strictTypes.set(type, type.strict())
    return this.#strictTypes.get(type) as Type
  }

  /** The type for some parts. If one of the named schemas has all that matter, it is a reference to that. */
  #typeFor(parts: readonly Part[], named: readonly Schema[]): Type {
    const target = named.find((schema) => addsNothing(parts, this.partsOf([schema])))
    if (target) {
      const build = (): Type => this.#described(this.#definition(target), [target])
      return this.#use(this.#entry(target, target, build))
    }
    const key = parts.length === 1 ? (parts[0] as Part).id : parts.map(({ id }) => id).join()
    return this.#use(this.#entry(key, undefined, () => this.#build(parts, named)))
  }

  #definition(schema: Schema): Type {
    const [parts, named] = [this.partsOf([schema]), namedIn(schema.includes)]
    const isAlias = named.some((other) => addsNothing(parts, this.partsOf([other])))
    return isAlias ? this.#typeFor(parts, named) : this.#build(parts, named)
  }

  #build(parts: readonly Part[], parents: readonly Schema[]): Type {
    this.spend(Math.max(parts.length, 1))
    const type = valueType(parts, parents, this)
    if (!this.style.isPrinted) return type
    const object = unwrap(type.def)
    if (type.def.kind === 'before' && object.kind === 'object') this.note({ def: object } as Type, { keepsKeys: true })
    const skipped = all(parts, 'skipped').flat()
    return skipped.length > 0 ? this.note(type.meta({}), { skipped }) : type
  }

  #entry(key: Schema | string | number, target: Schema | undefined, build: () => Type): Entry {
    let entry = this.#entries.get(key)
    if (!entry) {
      entry = { target, build }
      this.#entries.set(key, entry)
    }
    return entry
  }

  #use(entry: Entry): Type {
    const shared = this.#shared
    const isPrintedName = this.style.isPrinted && entry.target
    const isFirstUse = !entry.isStarted
    if (isFirstUse) {
      entry.isStarted = true
      const build = (): void => {
        shared.depth++
        entry.type = entry.build()
        shared.depth--
      }
      if (isPrintedName || shared.depth > MAX_NESTING) shared.postponed.push(build)
      else build()
    }
    if (entry.type && !isPrintedName && (isFirstUse || isCheapToShare(entry.type.def, this.style))) return entry.type
    entry.lazy ??= this.note(
      t.lazy(() => entry.type),
      { target: entry.target, isCondition: this.style.isForConditions },
    )
    return entry.lazy
  }

  #described(type: Type, schemas: readonly Schema[]): Type {
    const source = schemas.findLast(({ source }) => source.description !== undefined || source.deprecated)?.source
    if (!source || type === NEVER || type.def.kind === 'null') return type
    const description = typeof source.description === 'string' ? source.description : undefined
    return type.meta(defined({ description, deprecated: source.deprecated === true || undefined }))
  }
}

/** Whether some parts ask for no more than those among them that one schema has. */
function addsNothing(parts: readonly Part[], own: readonly Part[]): boolean {
  if (parts.length === own.length) return true
  const types = statedTypes(own)
  const isImplied = (part: Part): boolean =>
    Object.keys(part).length === 3 && Boolean(types?.every((type) => part.type && covers(part.type, type)))
  const known = new Set(own)
  return parts.every((part) => known.has(part) || isImplied(part))
}

/**
 * Whether a def may be held in many places. Core walks down a def as far as the next object or lazy type, and so does
 * the printer for objects too. Sharing all the way down would make those walks exponential.
 */
function isCheapToShare(def: Def, style: Style, levels = 3): boolean {
  const bare = unwrap(def)
  const inside =
    style.isPrinted && bare.kind === 'object' ? Object.values(bare.fields).concat(bare.extras ?? []) : childrenOf(bare)
  return inside.every((child) => levels > 0 && isCheapToShare(child, style, levels - 1))
}
