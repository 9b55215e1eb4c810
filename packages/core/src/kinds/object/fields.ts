import { checkConfig } from '../../declare/check-config'
import { checkDef, checkNotExcluded } from '../../declare/check-options'
import { defOf } from '../../declare/def-of'
import { isObject } from '../../def/classify'
import type { Config } from '../../def/config'
import type { Def, FieldedDef } from '../../def/def'
import { noted } from '../../def/notes'
import { fieldAt, type Traits, traitsOf } from '../../def/traits'
import { DefinitionError, misdeclared, within } from '../../issues/definition-error'
import { quote } from '../../issues/quote'
import { configApplier } from './apply-config'

/** A field with everything about it worked out. */
export interface Field extends Readonly<Traits> {
  readonly name: string
  /** Its type, with the model's default options written in. */
  readonly def: Def
  /** The keys that it is read from, in order of preference. There is at least one. */
  readonly inputKeys: readonly [string, ...string[]]
  /** The key that it is written under. */
  readonly outputKey: string
  /** Where it is in nested objects, if its alias is a path. Its keys are then that path with dots, as a form has it. */
  readonly path?: readonly string[] | undefined
}

/** The fields of a model or a `t.object`, in declared order. */
export interface Fields {
  /** Those that are read from an input. */
  readonly parsed: readonly Field[]
  /** Those that an instance keeps: all but a dataclass's `initOnly` ones. */
  readonly stored: readonly Field[]
  /** The getters that are written after them. */
  readonly computed: readonly Field[]
  readonly byName: ReadonlyMap<string, Field>
  /** Those whose alias is a path. */
  readonly nested: readonly Field[]
  /** The type of the extras, if they have one, with the model's default options written in. */
  readonly extras: Def | undefined
}

/** Resolves a def's fields. This is where a wrong declaration throws its `DefinitionError`. */
export const fieldsOf: (def: FieldedDef) => Fields = noted('fields', (def: FieldedDef): Fields => {
  within(def.name, () => {
    checkConfig(def)
    if (def.kind === 'model' && !def.style.create) checkToJson(def.class.prototype)
  })
  const applyConfig = configApplier(def.config)

  function resolve(name: string, declared: () => Def, isComputed: boolean): Field {
    return within(`${def.name}.${name}`, () => {
      const field = resolveField(name, applyConfig(declared()), def.config)
      checkDef(field.def)
      if (def.kind === 'model' && def.root) checkNotExcluded(field.def)
      if (isComputed) checkGetter(def, name)
      else checkName(def, field)
      return field
    })
  }

  const parsed = Object.keys(def.fields).map((name) => resolve(name, () => def.fields[name] as Def, false))
  const computed = Object.entries(def.config.computed ?? {}).map(([name, type]) =>
    resolve(name, () => defOf(type), true),
  )
  // Names alone cannot clash.
  if (computed.length > 0 || def.config.aliasGenerator || parsed.some((field) => field.alias !== undefined)) {
    checkKeys(def, parsed, (field) => field.inputKeys)
    checkKeys(def, [...parsed, ...computed], (field) => (field.excluded ? [] : [field.outputKey]))
  }
  const nested = [...parsed, ...computed].filter((field) => field.path)
  for (const field of nested) checkPath(def, field, [...parsed, ...computed])
  const byName = new Map<string, Field>()
  for (const field of parsed) byName.set(field.name, field)
  if (def.rules.length > 0) within(def.name, () => checkRules(def, byName))
  const extras = def.extras && applyConfig(def.extras)
  if (extras) within(`${def.name}, under extra`, () => [checkDef(extras), checkNotExcluded(extras)])
  const initOnly = def.kind === 'model' ? def.style.initOnly?.(def) : undefined
  return {
    parsed,
    stored: initOnly?.length ? parsed.filter(({ name }) => !initOnly.includes(name)) : parsed,
    computed,
    byName,
    extras,
    nested,
  }
})

function resolveField(name: string, def: Def, { aliasGenerator, populateByName }: Config): Field {
  const traits = traitsOf(def)
  const path =
    isObject(traits.alias) && 'path' in traits.alias && Array.isArray(traits.alias.path) ? traits.alias.path : undefined
  const own = path?.join('.') ?? traits.alias
  const given = typeof own === 'string' ? { input: own, output: own } : own
  const generate =
    typeof aliasGenerator === 'function' ? { input: aliasGenerator, output: aliasGenerator } : aliasGenerator
  const input = given?.input ?? generate?.input?.(name) ?? name
  const outputKey = given?.output ?? generate?.output?.(name) ?? name
  const inputKeys = Array.isArray(input) ? [...input] : [input]
  if (inputKeys.length === 0 || typeof outputKey !== 'string' || inputKeys.some((key) => typeof key !== 'string')) {
    throw misdeclared('an alias must be a string, or a list of one or more strings.')
  }
  if (populateByName && !inputKeys.includes(name)) inputKeys.push(name)
  const { presence, catches, alias, readonly, excluded } = traits
  return {
    name,
    def,
    inputKeys: inputKeys as [string],
    outputKey,
    path: path && path.length > 1 ? path : undefined,
    presence,
    default: traits.default,
    catches,
    alias,
    readonly,
    excluded,
  }
}

function checkKeys(def: FieldedDef, fields: readonly Field[], keysOf: (field: Field) => readonly string[]): void {
  const owners = new Map<string, string>()
  for (const field of fields) {
    for (const key of keysOf(field)) {
      const owner = owners.get(key) ?? field.name
      if (owner !== field.name) {
        throw new DefinitionError(
          `${def.name}.${field.name}: alias ${quote(key)} is already used by ${def.name}.${owner}. Give one of them another alias.`,
        )
      }
      owners.set(key, owner)
    }
  }
}

/** A place cannot both hold one field and be the object around another. */
function checkPath(def: FieldedDef, { name, path = [] }: Field, fields: readonly Field[]): void {
  const above = path.slice(1).map((_, index) => path.slice(0, index + 1).join('.'))
  const other = fields.find((field) => [field.outputKey, ...field.inputKeys].some((key) => above.includes(key)))
  if (other)
    throw new DefinitionError(
      `${def.name}.${name}: its path leads through ${def.name}.${other.name}. Give one of them another alias.`,
    )
}

function checkName(def: FieldedDef, { name, presence }: Field): void {
  // An absent field called `toString` would show the inherited method. One that is always set hides it harmlessly.
  const inherited = (Object.prototype as Record<string, unknown>)[name]
  const isOwnClass = def.kind === 'model' && !def.style.create
  const isMember = isOwnClass && name in def.class.prototype && !(inherited && def.class.prototype[name] === inherited)
  if (isMember || ['toJSON', 'constructor', '__proto__'].includes(name) || (inherited && presence === 'optional')) {
    throw misdeclared(`the name is taken by a method or another member. Rename the field, with .alias(${quote(name)}).`)
  }
}

/** Only a `JSON.stringify` of the instance itself would call an override, so what it hides would leak elsewhere. */
function checkToJson(prototype: object): void {
  const parent: object = Object.getPrototypeOf(prototype)
  if (!('toJSON' in parent)) return
  if (Object.hasOwn(prototype, 'toJSON')) refuseToJson()
  checkToJson(parent)
}

/** Throws the error for a model that has a `toJSON` of its own. */
export function refuseToJson(): never {
  throw misdeclared('a model cannot override toJSON. Use .exclude() or .encode() on a field, or an encoder.')
}

function checkGetter(def: FieldedDef, name: string): void {
  if (def.kind !== 'model' || !(name in def.class.prototype)) {
    throw misdeclared(`it is listed in computed, but the class has no such getter. Add "get ${name}()".`)
  }
}

function checkRules(def: FieldedDef, fields: ReadonlyMap<string, Field>): void {
  for (const rule of def.rules) {
    const unknown = [...(rule.fields ?? []), fieldAt(rule)].find((name) => name !== undefined && !fields.has(name))
    if (unknown !== undefined) throw misdeclared(`a rule names ${quote(unknown)}, which is not a field.`)
  }
}

/** Whether some field is an accessor that watches assignments, through `validateAssignment` or `.readonly()`. */
export function hasGuards(def: FieldedDef): boolean {
  return Boolean(def.config.validateAssignment) || fieldsOf(def).stored.some((field) => field.readonly)
}

/** The keys that computed fields are written under, by name or by alias. */
export function computedKeys(def: FieldedDef): string[] {
  return fieldsOf(def).computed.flatMap(({ name, outputKey }) => [name, outputKey])
}
