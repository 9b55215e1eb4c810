import { DefinitionError, type FieldTypes, type NoConfig } from '@modelcast/core'
import {
  adaptedClasses,
  type Class,
  DECLARATION,
  type Declaration,
  extended,
  type HasDef,
  type ModelDef,
  ownFields,
  ownOptions,
  quote,
  typeFor,
} from '@modelcast/core/kit'
import { ADAPTED_STYLE } from './adapted-style'
import { createAdapter } from './adapter'
import { type Options, optionsOf, withInheritedLists } from './options'
import type {
  Adaptable,
  Adapter,
  AdapterOptions,
  Constructible,
  FieldsMatching,
  InstanceOf,
  Matched,
  ParametersOf,
} from './typing/adapter'
import type { KeyedParameter } from './typing/parameters'

/** Makes a type that parses to instances of a plain class, which `create` builds. The class is not changed. */
export function adapt<T extends Adaptable, F extends FieldTypes, const C = NoConfig, InitOnly extends keyof F = never>(
  type: T,
  fields: F & NoInfer<FieldsMatching<InstanceOf<T>, F, InitOnly>>,
  config: AdapterOptions<InstanceOf<T>, F, C, InitOnly> & { readonly create: unknown },
): Adapter<InstanceOf<T>, F, C, KeyedParameter<F, C>>
/**
 * Makes a type that parses to instances of a plain class, which is not changed. Its constructor is given the values
 * in the order of the fields.
 *
 * @example
 * const CheckedFile = adapt(File, { name: t.string(), size: t.int() })
 */
export function adapt<T extends Adaptable, F extends FieldTypes, const C = NoConfig, InitOnly extends keyof F = never>(
  type: T & NoInfer<Constructible<T, F>>,
  fields: F & NoInfer<FieldsMatching<InstanceOf<T>, F, InitOnly>>,
  config?: AdapterOptions<InstanceOf<T>, F, C, InitOnly>,
): Adapter<InstanceOf<T>, F, C, ParametersOf<T>>
export function adapt(type: unknown, fields: FieldTypes, config?: object): unknown {
  return adaptClass(type, fields, config)
}

/**
 * `adapt` as a class decorator, standard or experimental. The class is not changed: parse with `typeOf(Class)`.
 *
 * @example
 * \@adapted({ name: t.string({ trim: true }) })
 * class Tag {
 *   constructor(public name: string) {}
 * }
 * typeOf(Tag).parse({ name: ' cats ' }).name // 'cats'
 */
export function adapted<F extends FieldTypes, const C = NoConfig, InitOnly extends keyof F = never>(
  fields: F,
  config?: AdapterOptions<never, F, C, InitOnly>,
): <T extends Adaptable>(
  type: T & NoInfer<Matched<InstanceOf<T>, F, InitOnly> & ('create' extends keyof C ? unknown : Constructible<T, F>)>,
  context?: { readonly kind: 'class' },
) => void
export function adapted(fields: FieldTypes, config?: object): unknown {
  return (type: unknown, context?: { kind?: string }): void => {
    if (context !== undefined && context.kind !== 'class') throw new DefinitionError('@adapted belongs on a class.')
    adaptClass(type, fields, config)
  }
}

function adaptClass(type: unknown, fields: FieldTypes, config: Options | undefined): unknown {
  if (typeof type !== 'function' || !type.prototype) {
    throw new DefinitionError(`adapt takes a class, not ${typeof type === 'function' ? 'a function' : quote(type)}.`)
  }
  // An adapter stands for its original, so that adapting again adds no layer.
  const earlier = DECLARATION in type ? ((type as unknown as HasDef).def as ModelDef) : undefined
  if (earlier && !earlier.style.create) {
    throw new DefinitionError(`${earlier.name} is a model already. Use ${earlier.name}.extend() to add fields.`)
  }
  const original = earlier?.class ?? (type as Class)
  const own: Declaration = {
    name: original.name || 'Adapted',
    fields: ownFields(fields),
    config: ownOptions(config),
    rules: [],
    root: false,
    style: ADAPTED_STYLE,
  }
  const parent = earlier ?? adaptedAncestorOf(original)
  return createAdapter(original, parent ? inheriting(parent, own, parent === earlier) : own)
}

function adaptedAncestorOf(type: Class): ModelDef | undefined {
  for (let above = Object.getPrototypeOf(type.prototype); above; above = Object.getPrototypeOf(above)) {
    const def = adaptedClasses().get(above)
    if (def) return def
  }
  return undefined
}

/** A declaration on top of an adapted class's. A parent's `create` would build the parent, so it stays behind. */
function inheriting(parent: ModelDef, own: Declaration, isSameClass: boolean): Declaration {
  const declared: Options = parent.extras ? { ...parent.config, extra: { def: parent.extras } } : optionsOf(parent)
  const { create: _, ...inheritable } = declared
  const config = isSameClass ? declared : inheritable
  const fields = Object.fromEntries(Object.entries(parent.fields).map(([name, def]) => [name, typeFor<HasDef>(def)]))
  return extended({ ...own, fields, config, rules: parent.rules }, own.fields, withInheritedLists(config, own.config))
}
