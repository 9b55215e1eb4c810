// biome-ignore-all lint/complexity/noThisInStatic: each static serves whichever subclass it is called on

import { attachStatics, TypeObject } from '../declare/type'
import type { ModelDef } from '../def/def'
import { DECLARATION, INSPECT } from '../def/symbols'
import { createEntry, type Entry } from '../engine/entry'
import { NEW } from '../engine/mode'
import { need, parts } from '../engine/parts'
import { type Tier, tierFor } from '../engine/tiers'
import { Prepared } from '../instance/constructors'
import { configOf, type Declaration, type Declared, describeClass } from './declaration'
import { initialise } from './initialise'

const OWN = Symbol('modelcast.own')

/** What each class has for itself. A subclass inherits the property, so it says whose it is. */
interface Own {
  readonly class: object
  readonly def: ModelDef
  entry: ClassEntry | undefined
  /** How the constructor's arguments are parsed. */
  tier: Tier | undefined
}

function ownOf(type: Declared & { [OWN]?: Own }): Own {
  const known = type[OWN]
  if (known?.class === type) return known
  const own = {
    class: type,
    def: describeClass(type, { ...type[DECLARATION], config: configOf(type) }),
    entry: undefined,
    tier: undefined,
  }
  type[OWN] = own
  return own
}

/** An entry, with the class that it is for. A subclass inherits its parent's, and must not use that. */
type ClassEntry = Entry & { readonly class: object }

/** Gives a class its own entry, where its getters look first. A frozen class refuses that, and comes here each time. */
function entryOf(type: Declared): Entry {
  const own = ownOf(type)
  own.entry ??= { class: type, ...createEntry(own.def) }
  Reflect.defineProperty(type, '~entry', { value: own.entry, configurable: true })
  return own.entry
}

const firstParse = (type: Declared): Entry['parse'] => entryOf(type).parse
const firstSafeParse = (type: Declared): Entry['safeParse'] => entryOf(type).safeParse

function instanceFor(type: Declared, args: readonly unknown[]): object {
  const own = ownOf(type)
  own.tier ??= tierFor(own.def, NEW)
  return initialise(own.def, own.tier, args)
}

/** The ancestor of every model class. It has no modifiers, and no ways to derive a class. */
export class BaseModel {
  declare static [DECLARATION]: Declaration
  declare static [OWN]?: Own
  declare static '~entry': ClassEntry

  constructor(...args: unknown[]) {
    // biome-ignore lint/correctness/noConstructorReturn: code that is generated for one class builds its instances faster
    return (args[0] instanceof Prepared ? args[0].instance : instanceFor(new.target, args)) as this
  }

  toJSON(): unknown {
    return (parts.writing?.modelToJson ?? need('plainJson'))(this)
  }

  [INSPECT](): object {
    return parts.writing?.modelToLog(this) ?? this
  }

  static get def(): ModelDef {
    return ownOf(this).def
  }

  // V8 inlines a getter reliably only up to 27 bytes of bytecode, and these two have exactly that many.
  static get parse(): Entry['parse'] {
    const entry = this['~entry']
    if (this === entry.class) return entry.parse
    return firstParse(this)
  }

  static get safeParse(): Entry['safeParse'] {
    const entry = this['~entry']
    if (this === entry.class) return entry.safeParse
    return firstSafeParse(this)
  }

  static get fields(): Declaration['fields'] {
    return this[DECLARATION].fields
  }
}

let hasStatics = false

/** Makes a base class for a declaration, perhaps on top of another. */
export function baseFor(declaration: Declaration, parent: Declared = BaseModel): Declared {
  if (!hasStatics) {
    hasStatics = true
    // It is no class's entry. Being there, it also keeps the getter of that name from being attached.
    Object.defineProperty(BaseModel, '~entry', { value: {} })
    attachStatics(BaseModel, TypeObject.prototype)
  }
  const Base = class Model extends (parent as typeof BaseModel) {}
  Base[DECLARATION] = declaration
  if (declaration.name !== 'Model') Object.defineProperty(Base, 'name', { value: declaration.name })
  return Base
}
