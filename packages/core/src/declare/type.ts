import type { Def, HasDef } from '../def/def'
import { freezeDef } from '../def/notes'
import { createEntry, type Entry } from '../engine/entry'
import type { ParseOptions } from '../engine/options'
import type { StandardProps } from '../typing/standard-schema'

/**
 * What every type is at run time, before the modifiers are attached. Model classes get the same members as statics, so only `def`, `entry` and the
 * other members may be read from `this`. The static types are in `typing/`.
 */
export class TypeObject implements HasDef {
  declare readonly def: Def
  #entry: Entry | undefined

  constructor(def: Def) {
    this.def = freezeDef(def)
  }

  get '~entry'(): Entry {
    this.#entry ??= createEntry(this.def)
    return this.#entry
  }

  get parse(): Entry['parse'] {
    return this['~entry'].parse
  }

  get safeParse(): Entry['safeParse'] {
    return this['~entry'].safeParse
  }

  get '~standard'(): StandardProps<unknown, unknown> {
    return {
      version: 1,
      vendor: 'modelcast',
      validate: (input, options) => {
        const result = this.safeParse(input, options?.libraryOptions as ParseOptions | undefined)
        return result.success ? { value: result.data } : { issues: result.issues }
      },
    }
  }

  brand(): this {
    return this
  }
}
