import { fieldsSet, type ParseResult, Secret } from '@modelcast/core'
import { classify } from '@modelcast/core/kit'

/**
 * All that can be observed of a value, as plain data: class names, key order, secrets, frozenness and `fieldsSet`.
 * It lets the values of two declarations that are alike be compared, though their classes differ.
 */
export function observe(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date) return value
  if (value instanceof Secret) return { secret: observe(value.reveal()) }
  const entries = Symbol.iterator in value ? [...(value as Iterable<unknown>)].entries() : Object.entries(value)
  return {
    class: Object.getPrototypeOf(value)?.constructor.name,
    isFrozen: Object.isFrozen(value),
    entries: Array.from(entries as Iterable<[unknown, unknown]>, ([key, part]) => [key, observe(part)]),
    set: classify(value) === 'model' ? [...fieldsSet(value)] : undefined,
  }
}

/** The same for what `safeParse` gave. */
export function observeResult(result: ParseResult<unknown>): unknown {
  return result.success ? observe(result.data) : [observe(result.issues), result.error.message]
}
