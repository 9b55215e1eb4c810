import { refuseOptions, requireFunction } from '../../declare/arguments'
import { typeFor } from '../../declare/methods'
import type { Class, Def, InstanceOfDef } from '../../def/def'
import { PARSER } from '../../def/symbols'
import type { Mode } from '../../engine/mode'
import type { Parser } from '../../engine/parser'
import { fault } from '../../issues/issue'
import type { Scalar } from '../../typing/kinds'
import { scalarParser } from './scalar'

function instanceOfParser(def: InstanceOfDef, mode: Mode): Parser {
  const { name } = def.class
  return scalarParser(mode, {
    read: (input) =>
      input instanceof def.class ? input : fault('is_instance_of', `Expected an instance of ${name}`, { class: name }),
  })
}

/** The def of `t.instanceOf`. */
export function instanceOfDef(type: Class<unknown>, options?: unknown): Def {
  refuseOptions('t.instanceOf', options)
  return { kind: 'instanceOf', class: requireFunction(type, 't.instanceOf'), [PARSER]: instanceOfParser }
}

/**
 * An instance of any class, as it is.
 *
 * @example
 * t.instanceOf(AbortController)
 */
export function instanceOf<Instance>(type: Class<Instance>): Scalar<Instance, unknown, Instance, Instance>
export function instanceOf<Instance>(
  type: Class<Instance>,
  options?: unknown,
): Scalar<Instance, unknown, Instance, Instance> {
  return typeFor(instanceOfDef(type, options))
}
