import type { DecodeContext, EncodeContext } from '../def/context'
import type { CustomDef, TypeErrorOptions } from '../def/def'
import { PARSER } from '../def/symbols'
import { DefinitionError, misdeclared } from '../errors/definition-error'
import { checkOptions } from '../fields/check-options'
import { defOf } from '../fields/def-of'
import { customParser } from '../parse/custom'
import { jsonParser } from '../parse/json'
import { secretParser } from '../parse/secret'
import type { Infer } from '../typing/infer'
import type { Custom, JsonOf, Scalar, SecretOf } from '../typing/kinds'
import type { AnyType } from '../typing/type'
import { string } from './scalars'
import { requireFunction, typeFor } from './type'

/** A value that arrives as JSON text inside a field, and is written back as text. */
export function json<Content extends AnyType>(content: Content): JsonOf<Content> {
  return typeFor({ kind: 'json', content: defOf(content), [PARSER]: jsonParser })
}

/** A `Secret`, which is masked in JSON, logs and issues. It holds a string unless another type is given. */
export function secret(): SecretOf<Scalar<string>>
export function secret<Content extends AnyType>(content: Content): SecretOf<Content>
export function secret(content: AnyType = string()): unknown {
  return typeFor({ kind: 'secret', content: defOf(content), [PARSER]: secretParser })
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
  /** What issues show in place of an input that may hold something secret. */
  readonly mask?: ((input: unknown) => unknown) | undefined
  /** The type's JSON Schema. The default is that of `from`. */
  readonly jsonSchema?: CustomDef['jsonSchema']
  /** For `@modelcast/testing`: given the fast-check module, makes an arbitrary of inputs for this type. */
  // biome-ignore lint/suspicious/noExplicitAny: core cannot name fast-check's types without depending on it
  readonly arbitrary?: ((fastCheck: any) => unknown) | undefined
}

/** Your own type: a value that is decoded from a wire form, and encoded back to it. */
export function custom<Value, From extends AnyType>(options: CustomOptions<Value, From>): Custom<Value, From> {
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
  return typeFor({
    ...hooks,
    ...(options.checkOptions && { checkOptions: unplaced(options.checkOptions) }),
    kind: 'custom',
    from: defOf(options.from),
    [PARSER]: customParser,
  })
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
