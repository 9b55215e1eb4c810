import type { Def, HasDef } from '../def/def'
import { freezeDef } from '../def/notes'
import { standardOptions } from '../engine/boundary'
import { createEntry, type Entry, parseAsync } from '../engine/entry'
import type { AsyncOptions } from '../engine/options'
import { dataOf, type ParseResult } from '../engine/run'
import { waits } from '../engine/waiting/waits'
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

  get parseAsync(): (input: unknown, options?: AsyncOptions | number) => Promise<unknown> {
    return (input, options) => parseAsync(this.def, input, options).then(dataOf)
  }

  get safeParseAsync(): (input: unknown, options?: AsyncOptions | number) => Promise<ParseResult<unknown>> {
    return (input, options) => parseAsync(this.def, input, options)
  }

  get '~standard'(): StandardProps<unknown, unknown> {
    return {
      version: 1,
      vendor: 'modelcast',
      validate: (input, options) => {
        const given = standardOptions(options?.libraryOptions)
        // The specification allows a Promise. The static type leaves it out, as it cannot tell which types wait.
        if (waits(this.def) && !given.skipAsync) return this.safeParseAsync(input, given).then(toStandard) as never
        return toStandard(this.safeParse(input, given))
      },
    }
  }

  brand(): this {
    return this
  }
}

function toStandard(result: ParseResult<unknown>): ReturnType<StandardProps<unknown, unknown>['validate']> {
  return result.success ? { value: result.data } : { issues: result.issues }
}
