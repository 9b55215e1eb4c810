import { Model, RootModel, Secret, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { freeze, hash, hashCode } from './index'

const cents = t.custom({
  from: t.int(),
  is: (value) => value instanceof Number,
  decode: (amount) => Object(amount),
  encode: (amount) => amount.valueOf(),
})
class Order extends Model(
  { id: t.int(), total: cents, note: t.string().alias('n').exclude(), absent: t.int().optional() },
  { frozen: true, extra: 'allow' },
) {}
class Pets extends RootModel(t.array(t.string()), { frozen: true }) {}

// Users store these numbers. They follow from the specification in docs/frozen.md, and must never be updated.
describe('hash', () => {
  it.each([
    [undefined, 1364076727],
    [null, 821347078],
    [false, 3918329826],
    [true, 3791906312],
    [0, 3900390595],
    [-1, 13994293],
    [2 ** 31, 2903186520],
    [0.1, 639440542],
    [Number.NaN, 4016464591],
    [-Infinity, 2775925012],
    ['', 3188578900],
    ['abc', 2329000265],
    ['é😀!', 2659661838],
    [-(2n ** 70n), 2700938723],
    [Symbol('a'), 920903825],
    [new Date('2032-06-21T12:00Z'), 3729886771],
    [Uint8Array.of(1, 2, 3, 255, 5), 1962406017],
    [[1, ['a']], 1057886817],
    [new Set([1, 2]), 3067535044],
    [
      new Map([
        [1, 'a'],
        [2, 'b'],
      ]),
      4254401258,
    ],
    [{}, 245978238],
    [{ x: 1, y: 2.5 }, 3102707775],
    [new Secret('a'), 618847083],
    [new Order({ id: 7, total: 250, note: 'a', more: null }), 2131749933],
    [new Pets(['cat']), 4254021830],
    [{ [hashCode]: () => 42 }, 42],
    [
      [
        new (class {
          [hashCode] = () => -1
        })(),
      ],
      1080031305,
    ],
  ])('of %o is %i in every release', (value, expected) => {
    expect(hash(value?.[hashCode] ? value : freeze(value))).toBe(expected)
  })
})
