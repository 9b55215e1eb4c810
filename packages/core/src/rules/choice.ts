import type { Primitive } from '../def/def'
import { Fault } from '../errors/issue'
import { quoteChoices } from '../errors/quote'
import { readNumber } from './number'
import type { Strictness } from './strictness'

/** The fault of an input that is none of some values. */
export class ChoiceFault extends Fault {
  declare readonly values: readonly Primitive[]

  constructor(code: string, values: readonly Primitive[], expected: string = quoteChoices(values)) {
    super(code, `Expected ${expected}`, { expected })
    this.values = values
  }

  /** One fault that lists the values of an earlier one, and then these. */
  after(earlier: ChoiceFault): ChoiceFault {
    return new ChoiceFault(this.code, [...new Set([...earlier.values, ...this.values])])
  }
}

/** Makes the rule for a literal or an enum. When lax, a numeric enum's member may also come as text. */
export function choiceRule(
  values: readonly Primitive[],
  code: 'literal_error' | 'enum',
): (input: unknown, strictness: Strictness) => Primitive | Fault {
  const choices = new Set<unknown>(values)
  const takesText = code === 'enum' && values.some((value) => typeof value === 'number')
  let expected: string | undefined
  return (input, strictness) => {
    if (choices.has(input)) return input as Primitive
    if (takesText && strictness === 'lax' && typeof input === 'string') {
      const number = readNumber(input, strictness)
      if (!(number instanceof Fault) && choices.has(number)) return number
    }
    expected ??= quoteChoices(values)
    return new ChoiceFault(code, values, expected)
  }
}
