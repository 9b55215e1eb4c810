import type { Context, EncodeContext } from '../def/context'
import type { AnnotatedDef, Def, HasDef } from '../def/def'
import { freezeDef } from '../def/notes'
import type { Alias, AnySelection, Meta } from '../def/options'
import { PARSER } from '../def/symbols'
import { createEntry, type Entry } from '../engine/entry'
import type { ParseOptions } from '../engine/options'
import { excludedParser } from '../issues/conceal'
import {
  afterParser,
  annotatedParser,
  beforeParser,
  checkParser,
  nullableParser,
  optionalParser,
} from '../kinds/modifiers/modifiers'
import type { StandardProps } from '../typing/standard-schema'
import type { CheckOptions } from '../typing/type'
import { requireFunction } from './arguments'
import { checkOptions } from './check-options'
import { defOf } from './def-of'

type Hook = (value: unknown, ctx: Context) => unknown
type Annotation = Omit<AnnotatedDef, 'kind' | 'inner' | typeof PARSER>

/**
 * What every type is at run time. Model classes get the same members as statics, so only `def`, `entry` and the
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

  optional(): TypeObject {
    return new TypeObject({ kind: 'optional', inner: this.def, [PARSER]: optionalParser })
  }

  nullable(): TypeObject {
    return new TypeObject({ kind: 'nullable', inner: this.def, [PARSER]: nullableParser })
  }

  default(value: unknown): TypeObject {
    return new TypeObject({ kind: 'default', inner: this.def, default: value, [PARSER]: optionalParser })
  }

  check(test: Hook, options: CheckOptions = {}): TypeObject {
    checkOptions(options, { code: 'string', message: 'string' })
    return new TypeObject({
      kind: 'check',
      inner: this.def,
      test: requireFunction(test, '.check'),
      ...options,
      [PARSER]: checkParser,
    })
  }

  before(run: Hook): TypeObject {
    return new TypeObject({
      kind: 'before',
      inner: this.def,
      run: requireFunction(run, '.before'),
      [PARSER]: beforeParser,
    })
  }

  after(run: Hook): TypeObject {
    return new TypeObject({
      kind: 'after',
      inner: this.def,
      run: requireFunction(run, '.after'),
      [PARSER]: afterParser,
    })
  }

  encode(encode: (value: unknown, ctx: EncodeContext) => unknown, wire?: HasDef): TypeObject {
    return new TypeObject({
      kind: 'encode',
      inner: this.def,
      encode: requireFunction(encode, '.encode'),
      wire: wire && defOf(wire),
      [PARSER]: annotatedParser,
    })
  }

  alias(alias: Alias): TypeObject {
    return annotate(this, { alias })
  }

  meta(meta: Meta): TypeObject {
    return annotate(this, { meta: Object.freeze({ ...meta }) })
  }

  readonly(): TypeObject {
    return annotate(this, { readonly: true })
  }

  strict(): TypeObject {
    return annotate(this, { strict: true })
  }

  exclude(selection?: AnySelection): TypeObject {
    return annotate(this, { exclude: selection ?? true }, selection ? annotatedParser : excludedParser)
  }

  include(selection: AnySelection): TypeObject {
    return annotate(this, { include: selection })
  }

  brand(): this {
    return this
  }
}

function annotate({ def }: HasDef, annotation: Annotation, parser: Def[typeof PARSER] = annotatedParser): TypeObject {
  return new TypeObject({ kind: 'annotated', inner: def, ...annotation, [PARSER]: parser })
}

/** The type object for a def, under the static type that a builder promises. This is the one cast between the two. */
export function typeFor<T>(def: Def): T {
  return new TypeObject(def) as T
}
