import type { FieldedDef } from '../def/def'
import { fieldAt } from '../def/traits'
import { DefinitionError, misdeclared, within } from '../issues/definition-error'
import { quote } from '../issues/quote'
import type { Field, Fields } from '../kinds/object/fields'
import { checkConfig } from './check-config'
import { checkDef, checkNotExcluded } from './check-options'

/** Checks what a model declares besides its fields. */
export function checkModel(def: FieldedDef): void {
  checkConfig(def)
  if (def.kind === 'model' && !def.style.create) checkToJson(def.class.prototype)
}

/** Checks one field's type, keys and name. */
export function checkField(def: FieldedDef, field: Field, isComputed: boolean): void {
  const { inputKeys, outputKey } = field
  if (inputKeys.length === 0 || typeof outputKey !== 'string' || inputKeys.some((key) => typeof key !== 'string')) {
    throw misdeclared('an alias must be a string, or a list of one or more strings.')
  }
  checkDef(field.def)
  if (def.kind === 'model' && def.root) checkNotExcluded(field.def)
  if (isComputed) checkGetter(def, field.name)
  else checkName(def, field)
}

/** Checks that a model's fields, rules and extras fit together. */
export function checkFields(def: FieldedDef, { parsed, computed, nested, byName, extras }: Fields): void {
  // Names alone cannot clash.
  if (computed.length > 0 || def.config.aliasGenerator || parsed.some((field) => field.alias !== undefined)) {
    checkKeys(def, parsed, (field) => field.inputKeys)
    checkKeys(def, [...parsed, ...computed], (field) => (field.excluded ? [] : [field.outputKey]))
  }
  for (const field of nested) checkPath(def, field, [...parsed, ...computed])
  if (def.rules.length > 0) within(def.name, () => checkRules(def, byName))
  if (extras) within(`${def.name}, under extra`, () => [checkDef(extras), checkNotExcluded(extras)])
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
