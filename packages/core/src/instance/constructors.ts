import type { Built, ModelDef, Values } from '../def/def'
import { need, parts } from '../engine/parts'
import { learnOwnKeys, profileOf } from './class-profile'
import { isNew } from './construct'

/** An instance with its fields set. Given as the argument, it is what the base constructor gives its subclasses. */
export class Prepared {
  declare readonly instance: object

  constructor(instance: object) {
    this.instance = instance
  }
}

/** What the base constructor is told past a subclass's own, which gets the values as its arguments. */
export interface Handoff {
  readonly def: ModelDef
  readonly built: Built
  /** The values that the arguments were made from. A constructor may change them before it calls `super`. */
  readonly given: Values
  /** The arguments that are trusted. Any others are validated. */
  readonly args: readonly unknown[]
}

/** The `ValidationError`s that base constructors threw for an object that a subclass's constructor gave them. */
export const refusedBySuper: WeakSet<object> = /* @__PURE__ */ new WeakSet()

let waiting: Handoff | undefined

/** The handoff for this class, if one is waiting. It can be taken once. */
export function takeHandoff(def: ModelDef): Handoff | undefined {
  const handoff = waiting
  if (handoff?.def !== def) return undefined
  waiting = undefined
  return handoff
}

/** Runs a class's own code for some values. `instance` has them set already, unless that code must see them first. */
export function runConstructors(def: ModelDef, built: Built, instance: object | undefined): object {
  const profile = profileOf(def)
  if (!profile.ownKeys) parts.diagnostics?.checkClassFields(def)
  const copying = built.isCopy && profile.hasConstructor ? need('copying') : undefined
  const construct = (): object =>
    instance
      ? Reflect.construct(def.class, [new Prepared(copying?.noteCopied(built, instance) ?? instance)])
      : constructFromValues(def, built)
  const result = def.style.create
    ? def.style.create(def, built, isNew(built))
    : (copying?.keepingValues(def, built, construct) ?? construct())
  if (profile.mentioned.length > 0) parts.diagnostics?.checkNotEmptied(def, result, built.values)
  if (!profile.ownKeys) learnOwnKeys(def, result, built.values)
  return result
}

function constructFromValues(def: ModelDef, built: Built): object {
  const given = built.isCopy ? { ...built.values } : built.values
  const args = def.style.toArguments(def, given)
  const outer = waiting
  waiting = { def, built, given, args }
  try {
    return Reflect.construct(def.class, args)
  } finally {
    waiting = outer
  }
}
