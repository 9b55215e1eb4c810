// biome-ignore-all lint/complexity/noThisInStatic: each static serves whichever subclass it is called on

import { type RuleArguments, ruleFrom } from '../declare/rule'
import { TypeObject } from '../declare/type'
import type { Config } from '../def/config'
import type { HasDef, ModelDef } from '../def/def'
import { DECLARATION, INSPECT } from '../def/symbols'
import { modelToJson, modelToLog } from '../dump/hooks'
import { createEntry, type Entry } from '../engine/entry'
import { configOf, type Declaration, type Declared, describeClass, isGenerated } from './declaration'
import { extended, partial, selected } from './derive'
import { initialise } from './initialise'

const OWN = Symbol('modelcast.own')

/** What each class has for itself. A subclass inherits the property, so it says whose it is. */
interface Own {
  readonly class: object
  readonly def: ModelDef
  entry: Entry | undefined
}

function ownOf(type: Declared & { [OWN]?: Own }): Own {
  const known = type[OWN]
  if (known?.class === type) return known
  const own = {
    class: type,
    def: describeClass(type, { ...type[DECLARATION], config: configOf(type) }),
    entry: undefined,
  }
  type[OWN] = own
  return own
}

function newEntry(type: Declared): Entry {
  const own = ownOf(type)
  own.entry = createEntry(own.def)
  return own.entry
}

/** A class's declaration, under the class's own name. */
function declarationOf(type: Declared): Declaration {
  return { ...type[DECLARATION], name: configOf(type).id ?? (type.name || type[DECLARATION].name) }
}

/** The ancestor of every model class. */
class BaseModel {
  declare static [DECLARATION]: Declaration
  declare static [OWN]?: Own

  constructor(...args: unknown[]) {
    initialise(this, new.target.def, args)
  }

  toJSON(): unknown {
    return modelToJson(this)
  }

  [INSPECT](): object {
    return modelToLog(this)
  }

  static get def(): ModelDef {
    return ownOf(this).def
  }

  static get '~entry'(): Entry {
    const own = this[OWN]
    return (own?.class === this && own.entry) || newEntry(this)
  }

  static get fields(): Declaration['fields'] {
    return this[DECLARATION].fields
  }

  static extend(source: Declaration['fields'] | HasDef, config?: Config): Declared {
    return createBase(extended(declarationOf(this), source, config), this)
  }

  static rule(...args: RuleArguments): Declared {
    const parent = declarationOf(this)
    // Added straight to `Model(...)`, a rule is still part of the declaration that the `id` belongs to.
    const { id: _, ...inherited } = parent.config
    const config = isGenerated(this) ? parent.config : Object.freeze(inherited)
    return createBase({ ...parent, config, rules: [...parent.rules, ruleFrom(args)] }, this)
  }

  static pick(...names: string[]): Declared {
    return createBase(selected(declarationOf(this), names, true))
  }

  static omit(...names: string[]): Declared {
    return createBase(selected(declarationOf(this), names, false))
  }

  static partial(): Declared {
    return createBase(partial(declarationOf(this)))
  }
}

let hasModifiers = false

/** Gives model classes the members of a type as statics. It waits for the first model, so that importing does nothing. */
function addModifiers(): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(TypeObject.prototype))) {
    if (name !== 'constructor' && !Object.hasOwn(BaseModel, name)) Object.defineProperty(BaseModel, name, member)
  }
  hasModifiers = true
}

/** The class factory: makes a base class for a declaration, perhaps on top of another. */
export function createBase(declaration: Declaration, parent: Declared = BaseModel): Declared {
  if (!hasModifiers) addModifiers()
  const Base = class Model extends (parent as typeof BaseModel) {}
  Base[DECLARATION] = declaration
  if (declaration.name !== 'Model') Object.defineProperty(Base, 'name', { value: declaration.name })
  return Base
}
