import { attachMethods, attachModifiers, TYPES_ONLY } from '../declare/methods'
import { type RuleArguments, ruleFrom } from '../declare/rule'
import { TypeObject } from '../declare/type'
import type { Config } from '../def/config'
import type { HasDef, Rule } from '../def/def'
import { DECLARATION } from '../def/symbols'
import type { PartialOptions } from '../typing/patch'
import { BaseModel, baseFor } from './base'
import { configOf, type Declaration, type Declared, isGenerated } from './declaration'
import { extended, selected } from './derive'
import { patchOf } from './patch'

/** A class's declaration, under the class's own name. */
export function declarationOf(type: Declared): Declaration {
  return { ...type[DECLARATION], name: configOf(type).id ?? (type.name || type[DECLARATION].name) }
}

function extend(type: Declared, source: Declaration['fields'] | HasDef, config?: Config): Declared {
  return baseFor(extended(declarationOf(type), source, config), type)
}

function withRule(type: Declared, added: Rule): Declared {
  const parent = declarationOf(type)
  // Added straight to `Model(...)`, a rule is still part of the declaration that the `id` belongs to.
  const { id: _, ...inherited } = parent.config
  const config = isGenerated(type) ? parent.config : Object.freeze(inherited)
  return baseFor({ ...parent, config, rules: [...parent.rules, added] }, type)
}

const rule = (type: Declared, ...args: RuleArguments): Declared => withRule(type, ruleFrom(args))
const ruleAsync = (type: Declared, ...args: RuleArguments): Declared => withRule(type, ruleFrom(args, true))
const pick = (type: Declared, ...names: string[]): Declared => baseFor(selected(declarationOf(type), names, true))
const omit = (type: Declared, ...names: string[]): Declared => baseFor(selected(declarationOf(type), names, false))
const partial = (type: Declared, options?: PartialOptions): Declared => baseFor(patchOf(declarationOf(type), options))

let hasStatics = false

/** Gives model classes the members of a type, and the ways to derive another class. It waits for the first model. */
function attachStatics(): void {
  hasStatics = true
  attachModifiers()
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(TypeObject.prototype))) {
    if (name !== 'constructor' && !TYPES_ONLY.includes(name) && !Object.hasOwn(BaseModel, name))
      Object.defineProperty(BaseModel, name, member)
  }
  attachMethods<(type: Declared, ...args: never) => Declared, Declared>(
    BaseModel,
    { extend, rule, ruleAsync, pick, omit, partial },
    (derive, type, args) => derive(type, ...args),
  )
}

/** Makes the base class for a declaration, with all its statics. */
export function createBase(declaration: Declaration): Declared {
  if (!hasStatics) attachStatics()
  return baseFor(declaration)
}
