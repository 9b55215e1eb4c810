import { requireFunction } from '../../declare/arguments'
import { checkOptions } from '../../declare/check-options'
import { defOf } from '../../declare/def-of'
import { typeFor } from '../../declare/methods'
import { isObject } from '../../def/classify'
import type { JsonOptions } from '../../def/config'
import type { DecodeContext, EncodeContext } from '../../def/context'
import type { CustomDef, Def, TypeErrorOptions } from '../../def/def'
import { PARSER } from '../../def/symbols'
import { reportRefusal } from '../../engine/callbacks'
import { digitsOf } from '../../engine/long-numbers'
import type { Mode } from '../../engine/mode'
import { type Parse, type Parser, parserFor } from '../../engine/parser'
import { COERCED, conceal, FAIL, report, type State } from '../../engine/state'
import { DefinitionError, misdeclared } from '../../issues/definition-error'
import { Fault } from '../../issues/issue'
import { attempt, fail, isRefusal } from '../../issues/refusal'
import type { Infer } from '../../typing/infer'
import type { Custom } from '../../typing/kinds'
import type { AnyType } from '../../typing/type'
import { FOREIGN, keepsDigits, ROUNDED } from '../union/fit'

type Hook = (argument: unknown, ctx: DecodeContext) => unknown

function jsonOptionsOf(def: CustomDef, state: State): JsonOptions {
  return { ...def.json, ...state.options.json } as JsonOptions
}

/** A custom type takes anything but its own values through `from` and `decode`. Every value then meets `refine`. */
function customParser(def: CustomDef, mode: Mode): Parser {
  const parseWire = parserFor(def.from, mode).parse
  const refine = mode.isUnchecked ? undefined : def.refine
  const typeError = typeof def.typeError === 'string' ? { message: def.typeError } : def.typeError
  const wrongType = (): Fault =>
    new Fault(typeError?.code ?? 'value_error', typeError?.message ?? `Expected ${def.name ?? 'another type of value'}`)

  function run(hook: Hook, argument: unknown, input: unknown, state: State): unknown {
    const result = attempt(hook, argument, {
      context: state.options.context,
      fail,
      strict: Boolean(mode.isStrict),
      fromJson: Boolean(mode.isFromJson),
      digits: digitsOf(input, state),
      json: jsonOptionsOf(def, state),
    })
    return isRefusal(result) ? reportRefusal(state, result, input, def, false) : result
  }

  const decode: Parse = (input, state, depth) => {
    if (mode.isRecheck) return report(state, wrongType(), input, def)
    const start = state.issues.length
    const wire = parseWire(input, state, depth)
    if (wire !== FAIL) {
      state.coercion |= COERCED
      return run(def.decode, wire, input, state)
    }
    const isOfAnotherType = state.issues.slice(start).every(({ path, fault }) => !path && fault.code.endsWith('_type'))
    if (!typeError || !isOfAnotherType) return def.mask ? conceal(state, start) : FAIL
    state.issues.length = start
    state.stop = undefined
    return report(state, wrongType(), input, def)
  }

  /** Whether a scalar is what the type writes for the value that it made of it. Only `encode` can tell. */
  function isOwnForm(input: unknown, value: unknown, state: State): boolean {
    const json = jsonOptionsOf(def, state)
    const written = attempt(def.encode, value, { context: state.options.context, fail, json })
    const digits = digitsOf(input, state)
    return written === input || isObject(written) || (digits ? keepsDigits(written, digits) : false)
  }
  const isRated = mode.inUnion && !mode.isStrict

  return {
    parse(input, state, depth) {
      const { coercion } = state
      const isValue = def.is(input)
      const value = isValue ? input : decode(input, state, depth)
      const refined = value === FAIL || !refine ? value : run(refine, value, input, state)
      if (refined === FAIL) return FAIL
      if (isRated && !isValue && !isObject(input)) {
        // What `from` has rounded, `decode` may have read from the digits.
        state.coercion = isOwnForm(input, refined, state)
          ? coercion | (state.coercion & ~ROUNDED)
          : state.coercion | FOREIGN
      }
      // A recheck converts nothing.
      return mode.isRecheck ? value : refined
    },
  }
}

/** What `t.custom` takes. */
export interface CustomOptions<Value, From> {
  /** The type of the wire form. */
  readonly from: From
  /** Whether something is a value of this type already. Such an input is not decoded. */
  readonly is: ((value: unknown) => value is Value) | ((value: unknown) => boolean)
  /** Makes the value from its wire form, or calls `ctx.fail`. */
  readonly decode: (wire: NoInfer<Infer<From>>, ctx: DecodeContext) => Value
  /** Makes the wire form from the value. */
  readonly encode: (value: Value, ctx: EncodeContext) => NoInfer<Infer<From>>
  /** Runs on every value, decoded or given as it is. It gives the value to keep, or calls `ctx.fail`. */
  readonly refine?: ((value: Value, ctx: DecodeContext) => NoInfer<Value>) | undefined
  /** Runs before the type's first use. A `DefinitionError` that it throws is given the name of the model and field. */
  readonly checkOptions?: (() => void) | undefined
  /** What the type is called in signatures and messages. */
  readonly name?: string | undefined
  /** The issue for an input that is neither a value nor of the type `from`. */
  readonly typeError?: string | TypeErrorOptions | undefined
  /** What stands for a value in `equals` and hashing. The default is its wire form. */
  readonly key?: ((value: Value) => unknown) | undefined
  /** Copies a mutable value. Without it, values are shared. */
  readonly copy?: ((value: Value) => Value) | undefined
  /** What issues and logs show in place of an input or a value that may hold something secret. */
  readonly mask?: ((input: unknown) => unknown) | undefined
  /** The type's JSON Schema. The default is that of `from`. */
  readonly jsonSchema?: CustomDef['jsonSchema']
  /** For `@modelcast/testing`: given the fast-check module, makes an arbitrary of inputs, or `null` if there are none. */
  // biome-ignore lint/suspicious/noExplicitAny: core cannot name fast-check's types without depending on it
  readonly arbitrary?: ((fastCheck: any) => unknown) | undefined
}

/** The def of `t.custom`. */
export function customDef(options: CustomOptions<unknown, AnyType>): Def {
  const hook = 'function'
  checkOptions(options, {
    from: 'object or function',
    is: hook,
    decode: hook,
    encode: hook,
    refine: hook,
    checkOptions: hook,
    name: 'string',
    typeError: 'string or object',
    key: hook,
    copy: hook,
    mask: hook,
    jsonSchema: 'object or function',
    arbitrary: hook,
  })
  for (const name of ['is', 'decode', 'encode'] as const) requireFunction(options[name], `The ${name} of t.custom`)
  const hooks = options as unknown as CustomDef
  return {
    ...hooks,
    ...(options.checkOptions && { checkOptions: unplaced(options.checkOptions) }),
    kind: 'custom',
    from: defOf(options.from),
    [PARSER]: customParser,
  }
}

/**
 * Your own type: a value that is decoded from a wire form, and encoded back to it.
 *
 * @example
 * const Pattern = t.custom({
 *   from: t.string(),
 *   is: (value) => value instanceof RegExp,
 *   decode: (text) => new RegExp(text),
 *   encode: (pattern) => pattern.source,
 * })
 */
export function custom<Value, From extends AnyType>(options: CustomOptions<Value, From>): Custom<Value, From> {
  return typeFor(customDef(options as never))
}

/** The same check, with its `DefinitionError` open to be given a place. */
function unplaced(check: () => void): () => void {
  return () => {
    try {
      check()
    } catch (error) {
      throw error instanceof DefinitionError ? misdeclared(error.message) : error
    }
  }
}
