import { requireFunction } from '../../declare/arguments'
import { checkOptions } from '../../declare/check-options'
import { defOf } from '../../declare/def-of'
import { typeFor } from '../../declare/methods'
import type { EncodeContext, ParseContext } from '../../def/context'
import type { Def, HasDef } from '../../def/def'
import type { Infer, NestedInit } from '../../typing/infer'
import type { AnyType, Supplied, Transformed } from '../../typing/type'
import { encode } from '../modifiers/annotations'
import { transformDef, withAbsenceOf } from './transform'

/** What `t.codec` takes. */
export interface CodecOptions<WireType, ValueType> {
  /** Makes the value from what was read, or calls `ctx.fail`. */
  readonly decode: (wire: Supplied<WireType>, ctx: ParseContext) => NestedInit<ValueType>
  /** Makes what is written from the value. */
  readonly encode: (value: Supplied<ValueType>, ctx: EncodeContext) => Infer<WireType>
}

/** The def of `t.codec`. */
export function codecDef(
  wire: HasDef,
  value: HasDef,
  options: { readonly decode: unknown; readonly encode: unknown },
): Def {
  checkOptions(options, { decode: 'function', encode: 'function' })
  const decoded = transformDef(
    defOf(wire),
    requireFunction(options.decode, 'The decode of t.codec') as never,
    defOf(value),
  )
  return withAbsenceOf(
    defOf(wire),
    encode(decoded, requireFunction(options.encode, 'The encode of t.codec') as never, wire),
  )
}

/**
 * A value that has another type on the wire. `parse` and `fromJson` decode it, and JSON output encodes it. Code, as in
 * `new` or a default, gives the value itself.
 *
 * @example
 * const Cents = t.codec(t.number(), t.int(), { decode: (euros) => Math.round(euros * 100), encode: (cents) => cents / 100 })
 */
export function codec<WireType extends AnyType, ValueType extends AnyType>(
  wire: WireType,
  value: ValueType,
  options: NoInfer<CodecOptions<WireType, ValueType>>,
): Transformed<WireType, ValueType, WireType>
export function codec(
  wire: HasDef,
  value: HasDef,
  options: { readonly decode: unknown; readonly encode: unknown },
): unknown {
  return typeFor(codecDef(wire, value, options))
}
