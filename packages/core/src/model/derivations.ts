// The ways to make a model class or an object's type from another. The new one has methods if the old one does.

import { defOf } from '../declare/def-of'
import { type RuleArguments, ruleFrom } from '../declare/rule'
import type { Config } from '../def/config'
import type { HasDef, Rule } from '../def/def'
import { DECLARATION } from '../def/symbols'
import { DefinitionError } from '../issues/definition-error'
import type { PartialOptions } from '../typing/patch'
import { baseFor } from './base'
import { configOf, type Declaration, type Declared, declarationFrom, isGenerated } from './declaration'
import { allRequired, extended, selected } from './derive'
import type { ObjectClass } from './object-type'
import { patchOf } from './patch'

type Fields = Declaration['fields']

const isClass = (type: unknown): type is Declared => typeof type === 'function' && DECLARATION in type

/** What a class or an object's type was declared with. That of a class has the class's own name. */
function declarationOf(type: HasDef & { readonly fields?: Fields }): Declaration {
  if (isClass(type)) return { ...type[DECLARATION], name: configOf(type).id ?? (type.name || type[DECLARATION].name) }
  const def = defOf(type)
  if (def.kind !== 'object' || !type.fields) throw new DefinitionError('Expected a model class or an object type.')
  return { ...declarationFrom(def), fields: type.fields }
}

/** A type like another, with a new declaration. A class extends the other, and so keeps its methods. */
function inheriting(type: HasDef, declaration: Declaration): HasDef {
  return isClass(type) ? baseFor(declaration, type) : new (type.constructor as ObjectClass)(declaration)
}

/** The same, but a class starts afresh. */
function apart(type: HasDef, declaration: Declaration): HasDef {
  if (!isClass(type)) return inheriting(type, declaration)
  let root: object = type
  while (isClass(root)) root = Object.getPrototypeOf(root)
  return baseFor(declaration, root as Declared)
}

function withRule(type: HasDef, added: Rule): HasDef {
  const parent = declarationOf(type)
  // Added straight to `Model(...)`, a rule is still part of the declaration that the `id` belongs to.
  const { id: _, ...inherited } = parent.config
  const config = isClass(type) && !isGenerated(type) ? Object.freeze(inherited) : parent.config
  return inheriting(type, { ...parent, config, rules: [...parent.rules, added] })
}

export const extend = (type: HasDef, source: Fields | HasDef, config?: Config): HasDef =>
  inheriting(type, extended(declarationOf(type), source, config))

export const rule = (type: HasDef, ...args: RuleArguments): HasDef => withRule(type, ruleFrom(args))

export const ruleAsync = (type: HasDef, ...args: RuleArguments): HasDef => withRule(type, ruleFrom(args, true))

export const pick = (type: HasDef, ...names: string[]): HasDef =>
  apart(type, selected(declarationOf(type), names, true))

export const omit = (type: HasDef, ...names: string[]): HasDef =>
  apart(type, selected(declarationOf(type), names, false))

export const partial = (type: HasDef, options?: PartialOptions): HasDef =>
  apart(type, patchOf(declarationOf(type), options))

export function required(type: HasDef, ...names: string[]): HasDef {
  declarationOf(type)
  return apart(type, allRequired(type.def, names))
}
