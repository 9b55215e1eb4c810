import { adapt, Dataclass, encoder, encoders, Model, RootModel, t, toSnake } from 'modelcast'

class Cents {
  readonly amount: number
  constructor(amount: number) {
    this.amount = amount
  }
}
class Plain {
  readonly name: string
  readonly size: number
  constructor(name: string, size: number) {
    this.name = name
    this.size = size
  }
}

class Address extends Model({ streetName: t.string(), floor: t.int().default(0) }, { aliasGenerator: toSnake }) {}
class Home extends Address.extend({ owner: t.string().optional() }) {}
class Cat extends Model({ kind: t.literal('cat'), lives: t.int() }) {}
class Dog extends Model({ kind: t.literal('dog'), good: t.boolean() }) {}
class Folder extends Model({ name: t.string(), children: t.array(t.lazy<Folder>(() => Folder)).default([]) }) {}
class Tags extends RootModel(t.array(t.string())) {}
class Point extends Dataclass({ x: t.number(), y: t.number().default(0) }, { positional: ['x', 'y'] }) {}
class Open extends Model({ id: t.int() }, { extra: 'allow' }) {}
class Fixed extends Model({ at: t.datetime(), list: t.array(t.int()) }, { frozen: true }) {}
class Guarded extends Model({ id: t.int().readonly(), n: t.int() }, { validateAssignment: true }) {}
class Square extends Model({ side: t.int() }, { computed: { area: t.int() } }) {
  get area(): number {
    return this.side ** 2
  }
}
class Forms extends Model(
  { big: t.bigint(), ratio: t.number({ allowInfNan: true }), wait: t.duration(), at: t.datetime({ unit: 'ms' }) },
  {
    json: { bigint: 'number', infNan: 'string', duration: 'seconds' },
    encoders: encoders(encoder(Date, (date) => date.getTime())),
  },
) {}

const cents = t.custom({
  from: t.int(),
  is: (value) => value instanceof Cents,
  decode: (amount) => new Cents(amount),
  encode: (value: Cents) => value.amount,
})

/** Each type, with an input for `parse`. */
export const VALUES = {
  string: [t.string(), 'Zoë "😀"\n\u2028'],
  int: [t.int(), -9007199254740991],
  number: [t.number(), 0.1],
  bigint: [t.bigint(), '123456789012345678901234567890'],
  boolean: [t.boolean(), true],
  null: [t.null(), null],
  unknown: [t.unknown(), { list: [1, 'two', null], nested: { yes: true } }],
  datetime: [t.datetime(), '2032-06-21T12:30:45.678+02:00'],
  uuid: [t.uuid(), 'C9ECC20F-ACD6-429A-B781-C59F803AF240'],
  base64: [t.bytes(), 'AP/+'],
  base64url: [t.bytes({ encoding: 'base64url' }), 'AP_-'],
  hex: [t.bytes({ encoding: 'hex' }), '00fffe'],
  utf8: [t.bytes({ encoding: 'utf8' }), 'größe'],
  literal: [t.literal('a', 2, null), 2],
  enum: [t.enum({ Low: 1, High: 'high' }), 'high'],
  instanceOf: [t.union([t.instanceOf(Date), t.datetime()]), new Date(86_400_000)],
  array: [t.array(t.int().nullable()), [1, null]],
  set: [t.set(t.datetime()), ['2032-06-21', '2032-06-22']],
  tuple: [t.tuple([t.string(), t.bigint()], { rest: t.boolean() }), ['a', '1', true, false]],
  record: [t.record(t.int()), { b: 1, a: 2 }],
  map: [t.map(t.int(), Address), { 7: { street_name: 'Quay' } }],
  union: [t.array(t.union([t.int(), Address, t.array(t.string())])), [1, { street_name: 'Quay' }, ['a']]],
  tagged: [t.union([Cat, Dog], { discriminator: 'kind' }), { kind: 'dog', good: true }],
  lazy: [Folder, { name: 'src', children: [{ name: 'lib' }] }],
  json: [t.json(t.array(t.bigint())), '["1",2]'],
  secret: [t.secret(), 'hunter2'],
  custom: [cents, 1999],
  object: [t.object({ a: t.int().alias('A'), b: t.string().default('b'), c: t.int().optional() }), { A: 1 }],
  model: [Address, { street_name: 'Quay' }],
  extended: [Home, { street_name: 'Quay', floor: 0, owner: 'me' }],
  root: [Tags, ['a', 'b']],
  dataclass: [Point, [1.5]],
  adapted: [adapt(Plain, { name: t.string(), size: t.int() }), { name: 'a', size: 1 }],
  extras: [Open, { id: 1, note: ['kept'] }],
  frozen: [Fixed, { at: 0, list: [1] }],
  guarded: [Guarded, { id: 1, n: 2 }],
  computed: [Square, { side: 3 }],
  encoded: [t.object({ at: t.datetime({ unit: 's' }).encode((date) => date.getTime() / 1000) }), { at: 60 }],
  forms: [Forms, { big: '18446744073709551617', ratio: '-inf', wait: 'PT1.5S', at: 1_971_432_000_123 }],
  date: [t.date(), '2032-02-29'],
  time: [t.time(), '23:59:58.123456'],
  duration: [t.duration(), '-P1DT2H3M4.5S'],
  decimal: [t.decimal(), '12345678901234567890.125'],
  paymentCard: [t.paymentCard(), '4242424242424242'],
  email: [t.email(), 'name@EXAMPLE.com'],
  url: [t.url(), 'wss://example.com/a b?c=d#e'],
  httpUrl: [t.httpUrl(), 'https://example.com'],
  postgresDsn: [t.postgresDsn(), 'postgres://one:5432,two:5433/shop'],
  ip: [t.ip(), '2001:DB8:0::1'],
  ipv4: [t.ipv4(), '192.0.2.1'],
  ipv6: [t.ipv6(), '::ffff:192.0.2.1'],
} as const
