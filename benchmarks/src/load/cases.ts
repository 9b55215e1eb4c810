import { type AnyType, Model, type Type, t } from 'modelcast'

/** A type, and an input for it that can be made at any size. */
export interface Case {
  readonly type: Pick<Type, 'safeParse' | 'safeParseAsync'>
  readonly usualSize: number
  input(size: number): unknown
  readonly isValid: boolean
  readonly waits?: boolean
  readonly options?: { readonly maxIssues: number }
}

class Item extends Model({ sku: t.string(), quantity: t.int() }) {}

const items = (size: number): object[] => Array.from({ length: size }, (_, n) => ({ sku: `SKU-${n}`, quantity: n }))

/** Two members that both read the child before they differ, so that a naive parser doubles its work at each level. */
export function ambiguous(): Type {
  const child = t.lazy((): AnyType => node).optional()
  const node = t.union([t.object({ child, left: t.int() }), t.object({ child, right: t.int() })])
  return node
}

/** Some chains, whose depth is the size. */
export function chains(end: object, length = 10): (size: number) => unknown {
  const chain = (depth: number): object => (depth > 1 ? { child: chain(depth - 1), right: 1 } : { ...end })
  return (size) => Array.from({ length }, () => chain(size))
}

/** Text that stays plausible to its very end, which is the most work to refuse. */
function text(type: Case['type'], start: string, filler: string, end: string, isValid = false): Case {
  return {
    type,
    usualSize: 10_000,
    input: (size) => Buffer.from(start + filler.repeat(size) + end).toString(),
    isValid,
  }
}

/** What the load races run, by name. */
export function cases(): Record<string, Case> {
  const many = { usualSize: 1000, isValid: true }
  const options = { maxIssues: Infinity }
  return {
    array: { ...many, type: t.array(Item), input: items },
    record: {
      ...many,
      type: t.record(t.int()),
      input: (size) => Object.fromEntries(items(size).map((_, n) => [`key${n}`, n])),
    },
    unique: { ...many, type: t.array(Item, { unique: true }), input: items },
    set: { ...many, type: t.set(Item), input: items },
    waiting: {
      ...many,
      type: t.array(t.object({ sku: t.string().checkAsync(async (sku) => sku.length > 0), quantity: t.int() })),
      input: items,
      waits: true,
    },
    invalid: {
      ...many,
      type: t.array(Item),
      input: (size) => items(size).map(() => ({ sku: 1, quantity: 'a' })),
      isValid: false,
      options,
    },
    'deep-union-valid': { type: t.array(ambiguous()), usualSize: 2, input: chains({ right: 1 }), isValid: true },
    'deep-union-invalid': { type: t.array(ambiguous()), usualSize: 2, input: chains({}), isValid: false },
    'union-valid': {
      type: t.array(ambiguous()),
      usualSize: 20,
      input: (size) => chains({ right: 1 }, size)(10),
      isValid: true,
    },
    'union-invalid': {
      type: t.array(ambiguous()),
      usualSize: 20,
      input: (size) => chains({}, size)(10),
      isValid: false,
      options,
    },
    'text/string': text(t.string({ maxLength: 1e7, minLength: 9000, trim: true, case: 'upper' }), ' ', '😀', ' ', true),
    'text/int': text(t.int(), '', '1', 'x'),
    'text/number': text(t.number(), '1.', '1', 'x'),
    'text/bigint': text(t.bigint(), '', '1_', 'x'),
    'text/boolean': text(t.boolean(), '', ' ', 'x'),
    'text/datetime': text(t.datetime(), '2032-06-21T12:00:00.', '1', 'Z', true),
    'text/uuid': text(t.uuid(), '', 'a', ''),
    'text/bytes': text(t.bytes(), '', 'QUJD', '', true),
    'text/enum': text(t.enum([1, 2]), '', '1', 'x'),
    'text/date': text(t.date(), '', '1', 'x'),
    'text/time': text(t.time(), '12:00:00.', '1', 'x'),
    'text/duration': text(t.duration(), 'PT', '1', 'x'),
    'text/decimal': text(t.decimal(), '0.', '1', 'x'),
    'text/email': text(t.email(), '', 'a.', '@example.com'),
    'text/url': text(t.url(), 'https://example.com/', 'a/', '', true),
    'text/ip': text(t.ip(), '', '1:', 'x'),
    'text/instant': text(t.instant(), '2032-06-21T12:00:00.', '0', 'Z', true),
    'text/template': text(t.template([t.string(), '-', t.string(), '-', t.int()]), '', '-1', 'x'),
    'text/paymentCard': text(t.paymentCard(), '', '4', 'x'),
  }
}
