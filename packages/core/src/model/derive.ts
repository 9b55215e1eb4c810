import { ownOptions } from '../declare/arguments'
import { defOf, isType } from '../declare/def-of'
import { ownFields } from '../declare/rule'
import { derivedType } from '../declare/type'
import { isPlain } from '../def/classify'
import type { Config } from '../def/config'
import type { Def, HasDef, Rule } from '../def/def'
import { hasFields, isRoot, mapChildren } from '../def/kinds'
import { fieldAt, traitsOf } from '../def/traits'
import { DefinitionError } from '../issues/definition-error'
import { quote } from '../issues/quote'
import { alias, exclude } from '../kinds/modifiers/annotations'
import { withoutCatch } from '../kinds/modifiers/catch'
import { optional } from '../kinds/modifiers/presence'
import { type Declaration, declarationFrom } from './declaration'
import { MODEL_STYLE } from './styles'

type Fields = Declaration['fields']
/** Names of fields as zod takes them: `{ id: true }`. */
type Mask = Readonly<Record<string, unknown>>

/** A parent's config with a child's on top. */
export function mergeConfig(parent: Config, given: Config | undefined): Config {
  const child = ownOptions(given)
  const { id: _, ...merged }: Record<string, unknown> = { ...parent }
  Object.assign(merged, child)
  for (const key of ['messages', 'metadata', 'computed'] as const) {
    if (parent[key] && child[key]) merged[key] = { ...parent[key], ...child[key] }
  }
  if (parent.encoders && child.encoders) merged.encoders = parent.encoders.merge(child.encoders)
  return Object.freeze(merged)
}

/** Fields for use in another class. That one keeps a dataclass's `initOnly` fields, but must not write them either. */
function reused(fields: Fields, { initOnly }: Config & { readonly initOnly?: unknown }): Fields {
  if (!Array.isArray(initOnly)) return fields
  return Object.fromEntries(
    Object.entries(fields).map(([name, type]) => [
      name,
      initOnly.includes(name) ? derivedType(exclude(defOf(type))) : type,
    ]),
  )
}

function additionsOf(source: Fields | HasDef): Pick<Declaration, 'fields' | 'rules'> {
  if (!isType(source) || !hasFields(source.def)) return { fields: ownFields(source as Fields), rules: [] }
  const { fields } = source as HasDef & Pick<Declaration, 'fields'>
  return { fields: reused(fields, source.def.config), rules: source.def.rules }
}

/** A declaration with more fields: those of a plain object, or of another model along with its rules. */
export function extended(parent: Declaration, source: Fields | HasDef, config: Config | undefined): Declaration {
  const { fields: added, rules: addedRules } = additionsOf(source)
  if (parent.root && Object.keys(added).some((name) => name !== 'root')) {
    throw new DefinitionError(`${parent.name} is a root model, and cannot have more fields.`)
  }
  const fields = { ...parent.fields, ...added }
  for (const name of Object.keys(added).filter((name) => Object.hasOwn(parent.fields, name))) {
    const { alias: inherited } = traitsOf(defOf(parent.fields[name]))
    const def = defOf(added[name])
    if (inherited !== undefined && traitsOf(def).alias === undefined) fields[name] = derivedType(alias(def, inherited))
  }
  // Two models may have a rule from the same ancestor, and it must still run once.
  const rules = [...new Set([...parent.rules, ...addedRules])]
  return { ...parent, fields: Object.freeze(fields), rules, config: mergeConfig(parent.config, config) }
}

/** A plain model's declaration with other fields. What belonged to the class stays behind. */
function detached(
  parent: Declaration,
  suffix: string,
  fields: [string, HasDef][],
  rules: readonly Rule[],
): Declaration {
  const classOnly = ['id', 'computed', ...Object.keys(parent.style.configOptions ?? {})]
  const config = Object.freeze(
    Object.fromEntries(Object.entries(parent.config).filter(([key]) => !classOnly.includes(key))),
  )
  return {
    name: parent.name + suffix,
    fields: Object.freeze(reused(Object.fromEntries(fields), parent.config)),
    config,
    rules,
    root: false,
    style: MODEL_STYLE,
  }
}

/** A declaration with only the named fields, or only the others, and the rules whose fields remain. */
export function selected(parent: Declaration, given: readonly (string | Mask)[], keeps: boolean): Declaration {
  const names = given.flatMap((name) => (isPlain(name) ? Object.keys(name).filter((key) => name[key]) : name))
  const unknown = names.find((name) => !Object.hasOwn(parent.fields, name))
  if (unknown !== undefined)
    throw new DefinitionError(`${parent.name} has no field ${quote(unknown)} to ${keeps ? 'pick' : 'omit'}.`)
  const remains = (name: string): boolean => names.includes(name) === keeps
  const rules = parent.rules
    .filter((rule) => (rule.fields ?? Object.keys(parent.fields)).every(remains))
    .map((rule) => (rule.at === undefined || remains(fieldAt(rule) as string) ? rule : { ...rule, at: undefined }))
  return detached(
    parent,
    'Subset',
    Object.entries(parent.fields).filter(([name]) => remains(name)),
    rules,
  )
}

/** A declaration in which every field is optional, and each rule waits for its fields. */
export function allOptional(parent: Declaration): Declaration {
  const fields = Object.entries(parent.fields).map(([name, type]): [string, HasDef] => [
    name,
    derivedType(optional(withoutCatch(defOf(type)))),
  ])
  const rules = parent.rules.map((rule) => ({ ...rule, needs: rule.fields ?? Object.keys(parent.fields) }))
  return detached(parent, 'Partial', fields, rules)
}

/** A declaration in which the named fields, or all, are no longer optional. */
export function allRequired(def: Def, names: readonly string[]): Declaration {
  if (!hasFields(def) || isRoot(def)) throw new DefinitionError('required takes a model class or a t.object.')
  const parent = declarationFrom(def)
  const unknown = names.find((name) => !Object.hasOwn(def.fields, name))
  if (unknown !== undefined) throw new DefinitionError(`${def.name} has no field ${quote(unknown)} to require.`)
  const fields = Object.entries(def.fields).map(([name, field]): [string, HasDef] => [
    name,
    derivedType(names.length === 0 || names.includes(name) ? withoutOptional(field) : field),
  ])
  return detached(parent, 'Required', fields, def.rules)
}

/** A default that `partial` had put aside applies again. */
function withoutOptional(def: Def): Def {
  if (traitsOf(def).presence !== 'optional') return def
  if (def.kind === 'transform') return Object.freeze({ ...def, from: withoutOptional(def.from) })
  return def.kind === 'optional' ? withoutOptional(def.inner) : mapChildren(def, withoutOptional)
}
