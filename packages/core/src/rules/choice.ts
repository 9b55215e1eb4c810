import type { Primitive } from '../def/def'
import { Fault, fault } from '../errors/issue'
import { quoteChoices } from '../errors/quote'
import { readNumber } from './number'
import type { Strictness } from './strictness'

/** Makes the rule for a literal or an enum. When lax, a numeric enum's member may also come as text. */
export function choiceRule(
  values: readonly Primitive[],
  code: 'literal_error' | 'enum',
): (input: unknown, strictness: Strictness) => Primitive | Fault {
  const choices = new Set<unknown>(values)
  let expected: string | undefined
  return (input, strictness) => {
    if (choices.has(input)) return input as Primitive
    if (code === 'enum' && strictness === 'lax' && typeof input === 'string') {
      const number = readNumber(input, strictness)
      if (!(number instanceof Fault) && choices.has(number)) return number
    }
    expected ??= quoteChoices(values)
    return fault(code, `Expected ${expected}`, { expected })
  }
}
