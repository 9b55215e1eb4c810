import { DefinitionError, type Type } from '@modelcast/core'
import {
  adaptedClasses,
  type Class,
  constructAdapted,
  createBase,
  type Declaration,
  describeClass,
  type ModelDef,
  type RuleArguments,
  ruleFrom,
  typeFor,
} from '@modelcast/core/kit'

/**
 * Makes the stand-in for a plain class: it has a model's statics, and builds instances of the original.
 * The first one for a class also describes the instances that no adapter built. `refined` is one that it takes over from.
 */
export function createAdapter(original: Class, declaration: Declaration, refined?: ModelDef): unknown {
  const def = describeClass(original, declaration)
  if (adaptedClasses().get(original.prototype) === refined) adaptedClasses().set(original.prototype, def)
  const type = typeFor<Type>(def)

  function Adapter(...args: unknown[]): object {
    if (new.target && new.target !== Adapter) refuseSubclass()
    return constructAdapted(def, args)
  }

  function refuseSubclass(): never {
    throw new DefinitionError(
      `${def.name}: an adapter cannot be extended. Extend the original class and adapt that, or adapt the adapter with more fields.`,
    )
  }

  /** A static that a subclass would inherit, and then build the wrong class with. */
  const uninherited = (get: () => unknown): PropertyDescriptor => ({
    get() {
      return this === Adapter ? get() : refuseSubclass()
    },
  })

  const withRule = (waits: boolean): PropertyDescriptor => ({
    value: (...args: RuleArguments) =>
      createAdapter(original, { ...declaration, rules: [...declaration.rules, ruleFrom(args, waits)] }, def),
  })

  Adapter.prototype = original.prototype
  return Object.defineProperties(Object.setPrototypeOf(Adapter, createBase(declaration)), {
    name: { value: def.name },
    def: uninherited(() => def),
    parse: uninherited(() => type.parse),
    safeParse: uninherited(() => type.safeParse),
    extend: { value: refuseSubclass },
    rule: withRule(false),
    ruleAsync: withRule(true),
  })
}
