import type { Context, CustomOptions, DecodeContext, Scalar, Type } from '@modelcast/core'
import { type CustomDef, type Fault, typeFor } from '@modelcast/core/kit'
import { custom, string, unknown } from '@modelcast/core/t'
import type * as FastCheck from 'fast-check'

/** The hooks of `t.custom`, where `decode` is given the input as it came. */
interface Hooks<Value> extends Omit<CustomOptions<Value, Type>, 'from' | 'arbitrary'> {
  readonly arbitrary: (fc: typeof FastCheck) => FastCheck.Arbitrary<unknown>
}

/** What sets one type of text apart. */
export interface TextHooks
  extends Pick<Hooks<string>, 'name' | 'typeError' | 'mask' | 'checkOptions' | 'jsonSchema' | 'arbitrary'> {
  /** Gives the normal form of a text, or calls `ctx.fail`. */
  readonly read: (text: string, ctx: DecodeContext) => string
}

/** A type whose value is an object, and whose JSON form is text. */
export function objectType<Value, Init, Input>(hooks: Hooks<Value>): Scalar<Value, string, Init, Input> {
  // Only `decode` tells inputs apart: `t.number()` would turn a boolean into a timestamp or an amount before it saw it.
  const { def } = custom({ ...hooks, from: unknown() })
  return typeFor({ ...(def as CustomDef), refusesNull: true })
}

/** A type whose value is text in a normal form. */
export function textType({ read, ...hooks }: TextHooks): Scalar<string> {
  const same = (text: string): string => text
  return custom({
    typeError: { code: 'string_type', message: 'Expected a string' },
    ...hooks,
    from: string(),
    is: (value) => typeof value === 'string',
    decode: same,
    encode: same,
    refine: read,
  })
}

/** Whether only what the type's JSON Schema describes may be taken. */
export function isStrictJson(ctx: DecodeContext): boolean {
  return ctx.strict && ctx.fromJson
}

/** Whether an input may be of the JSON form. A strict parse of anything but JSON text takes only values. */
export function takesWireForm(ctx: DecodeContext): boolean {
  return !ctx.strict || ctx.fromJson
}

/** Ends a callback with a fault as its issue. */
export function refuse(
  ctx: Context,
  { message, code, params }: Pick<Fault, 'message' | 'code'> & Partial<Fault>,
): never {
  return ctx.fail(message, { code, params })
}
