import { ownOptions } from '../../declare/arguments'
import { typeFor } from '../../declare/methods'
import type { Def, IntDef } from '../../def/def'
import type { BoundOptions } from '../../def/options'
import { PARSER } from '../../def/symbols'
import type { Mode, Strictness } from '../../engine/mode'
import type { Parser } from '../../engine/parser'
import type { State } from '../../engine/state'
import { Fault, fault } from '../../issues/issue'
import type { Scalar } from '../../typing/kinds'
import { bounded } from './bounds'
import { readIntegerText } from './number-text'
import { scalarParser } from './scalar'

/** The fault of a number with a fraction, or with no finite value, where an integer is expected. */
export function notWhole(value: number, strictness: Strictness): Fault {
  if (strictness !== 'lax') return notAnInteger()
  if (!Number.isFinite(value)) return fault('finite_number', 'Expected a finite number')
  return fault('int_from_float', 'Expected an integer, not a number with a fraction')
}

/** The fault of an input that no conversion makes an integer. */
export function notAnInteger(): Fault {
  return fault('int_type', 'Expected an integer')
}

/** The fault of a number whose digits a double has rounded, where every digit counts. */
export function lostDigits(): Fault {
  return fault('int_parsing_size', 'A number this large has lost digits; send it as text')
}

/** An int is a safe integer. When lax, it may also come as text, a boolean or a bigint. */
export function readInt(input: unknown, strictness: Strictness): number | Fault {
  if (typeof input === 'number') return Number.isInteger(input) ? safe(input) : notWhole(input, strictness)
  if (strictness !== 'lax') return notAnInteger()
  if (typeof input === 'boolean' || typeof input === 'bigint') return safe(Number(input))
  if (typeof input !== 'string') return notAnInteger()
  const digits = readIntegerText(input)
  // Adding zero turns "-0" into 0.
  return digits instanceof Fault ? digits : safe(Number(digits) + 0)
}

/** JSON has no Infinity, unless the call lets it in, so there that is a number with too many digits for a double. */
function readJsonInt(input: unknown, strictness: Strictness, state: State): number | Fault {
  const hasOverflowed = (input === Infinity || input === -Infinity) && state.options.json?.infNan !== 'constants'
  return hasOverflowed || isLongInteger(input, state) ? tooLarge() : readInt(input, strictness)
}

function safe(value: number): number | Fault {
  return Number.isSafeInteger(value) ? value : tooLarge()
}

/** Whether an input is an integer that a double would round, and that `exactNumbers` has made a bigint for that reason. */
export function isLongInteger(input: unknown, { options }: State): boolean {
  return typeof input === 'bigint' && Boolean(options.exactNumbers) && !Number.isSafeInteger(Number(input))
}

/** The fault of an integer that a double cannot hold. */
export function tooLarge(): Fault {
  return fault(
    'int_parsing_size',
    `Expected an integer within ±${Number.MAX_SAFE_INTEGER}; a larger one needs t.bigint()`,
  )
}

function intParser({ options }: IntDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: mode.isFromJson ? readJsonInt : readInt,
    ...bounded<number>(options, 'int'),
  })
}

/** The def of `t.int`. */
export function intDef(options?: BoundOptions): Def {
  return { kind: 'int', options: ownOptions(options), [PARSER]: intParser }
}

/**
 * A safe integer, also from text such as `"42"`.
 *
 * @example
 * t.int({ min: 1, max: 100 })
 */
export function int(options?: BoundOptions): Scalar<number> {
  return typeFor(intDef(options))
}
