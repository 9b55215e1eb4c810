import type { Def, HasDef } from '../def/def'
import { freezeDef } from '../def/notes'
import { standardOptions } from '../engine/boundary'
import { createEntry, type Entry } from '../engine/entry'
import { need, parts } from '../engine/parts'
import type { ParseResult } from '../engine/run'
import { waits } from '../engine/waiting/waits'
import type { StandardProps } from '../typing/standard-schema'

/**
 * What every type is at run time, and all that one from `modelcast/mini` is. Model classes get `~standard` and the
 * methods as statics, so those may read only public members from `this`. The static types are in `typing/`.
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
    return (this.#entry ?? this['~entry']).parse
  }

  get safeParse(): Entry['safeParse'] {
    return (this.#entry ?? this['~entry']).safeParse
  }

  get '~standard'(): StandardProps<unknown, unknown> {
    return {
      version: 1,
      vendor: 'modelcast',
      validate: (input, options) => {
        const given = standardOptions(options?.libraryOptions)
        // The specification allows a Promise. The static type leaves it out, as it cannot tell which types wait.
        if (waits(this.def) && !given.skipAsync)
          return need('parseAsync')(this.def, input, given).then(toStandard) as never
        return toStandard(this.safeParse(input, given))
      },
    }
  }
}

function toStandard(result: ParseResult<unknown>): ReturnType<StandardProps<unknown, unknown>['validate']> {
  return result.success ? { value: result.data } : { issues: result.issues }
}

/** Gives a class some members of types as its statics, apart from those that it has itself. */
export function attachStatics(target: object, prototype: object, except: readonly string[] = []): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (name !== 'constructor' && !except.includes(name) && !Object.hasOwn(target, name))
      Object.defineProperty(target, name, member)
  }
}

/** The type of a field that a derivation has made. It has methods if the program's types do. */
export function derivedType(def: Def): HasDef {
  return parts.typeFor?.(def) ?? new TypeObject(def)
}
