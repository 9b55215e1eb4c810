import type { Scalar, Type } from '@modelcast/core'
import { refuseOptions } from '@modelcast/core/kit'
import { custom, string } from '@modelcast/core/t'
import { refuse } from './builders'

const REFUSAL = { code: 'value_error', message: 'No value is allowed here' }

/**
 * No value at all. With `.optional()`, it forbids a key.
 *
 * @example
 * const NewUser = t.object({ name: t.string(), id: t.never().optional() })
 */
export function never(): Scalar<never>
export function never(options?: unknown): Scalar<never> {
  refuseOptions('t.never', options)
  return custom({
    name: 'never',
    typeError: REFUSAL,
    from: string(),
    is: () => false,
    decode: (_, ctx) => refuse(ctx, REFUSAL),
    encode: (value) => value,
    jsonSchema: { not: {} },
    arbitrary: () => null,
  }) as Type as Scalar<never>
}
