import { refuseOptions } from '../../declare/arguments'
import { typeFor } from '../../declare/methods'
import type { Def } from '../../def/def'
import { PARSER } from '../../def/symbols'
import { guardFor } from '../../engine/guard'
import type { Mode, Strictness } from '../../engine/mode'
import type { Parser } from '../../engine/parser'
import { type Fault, fault } from '../../issues/issue'
import type { Scalar } from '../../typing/kinds'
import { booleanFromText } from './boolean-text'
import { scalarParser } from './scalar'

/** When lax, a boolean may also come as 0 or 1, or as a word for yes or no in any case. */
export function readBoolean(input: unknown, strictness: Strictness): boolean | Fault {
  if (typeof input === 'boolean') return input
  if (strictness !== 'lax' || !(typeof input === 'string' || Number.isInteger(input))) {
    return fault('bool_type', 'Expected true or false')
  }
  return booleanFromText(`${input}`) ?? fault('bool_parsing', 'Expected true or false, yes or no, on or off, 1 or 0')
}

function booleanParser(_: Def, mode: Mode): Parser {
  return scalarParser(mode, { read: readBoolean, guard: guardFor('boolean') })
}

/** The def of `t.boolean`. */
export function booleanDef(options?: unknown): Def {
  refuseOptions('t.boolean', options)
  return { kind: 'boolean', [PARSER]: booleanParser }
}

/**
 * A boolean, also from 0 and 1, and from words such as `"false"` and `"on"`.
 *
 * @example
 * t.boolean().parse('on') // true
 */
export function boolean(): Scalar<boolean>
export function boolean(options?: unknown): Scalar<boolean> {
  return typeFor(booleanDef(options))
}
