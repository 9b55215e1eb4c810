import { refuseOptions } from '../../declare/arguments'
import { typeFor } from '../../declare/methods'
import type { Def } from '../../def/def'
import { PARSER } from '../../def/symbols'
import { guardAmong } from '../../engine/guard'
import type { Mode } from '../../engine/mode'
import type { Parser } from '../../engine/parser'
import { fault } from '../../issues/issue'
import type { Scalar } from '../../typing/kinds'
import { scalarParser } from './scalar'

function nullParser(_: Def, mode: Mode): Parser {
  return scalarParser(mode, {
    read: (input) => (input === null ? null : fault('none_required', 'Expected null')),
    guard: guardAmong([null]),
  })
}

/** The def of `t.null`. */
export function nullDef(options?: unknown): Def {
  refuseOptions('t.null', options)
  return { kind: 'null', [PARSER]: nullParser }
}

/**
 * Only `null`.
 *
 * @example
 * t.union([t.string(), t.null()])
 */
export function nullType(): Scalar<null>
export function nullType(options?: unknown): Scalar<null> {
  return typeFor(nullDef(options))
}
