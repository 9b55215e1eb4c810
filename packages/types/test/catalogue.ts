import type { Type } from '@modelcast/core'
import { t } from '../src'

/** Every type, with options of every sort, for the tests that hold for all of them. */
export const CATALOGUE: [string, Type][] = Object.entries({
  date: t.date(),
  'date within bounds': t.date({ gt: '2032-02-27', lt: '2032-03-02' }),
  time: t.time(),
  'time within bounds': t.time({ min: '09:00', lt: '09:00:01' }),
  duration: t.duration(),
  'duration within bounds': t.duration({ gt: 'PT0S', max: 'PT1H' }),
  decimal: t.decimal(),
  'decimal with places': t.decimal({ decimalPlaces: 2 }),
  'decimal with digits': t.decimal({ maxDigits: 4 }),
  'decimal with one digit': t.decimal({ maxDigits: 1 }),
  'decimal with both': t.decimal({ maxDigits: 5, decimalPlaces: 2 }),
  'decimal without a whole part': t.decimal({ maxDigits: 2, decimalPlaces: 2 }),
  'decimal without a fraction': t.decimal({ maxDigits: 3, decimalPlaces: 0 }),
  'decimal within bounds': t.decimal({ gt: '-0.5', lt: '0.75', multipleOf: '0.25', decimalPlaces: 1 }),
  paymentCard: t.paymentCard(),
  email: t.email(),
  url: t.url(),
  'url with schemes': t.url({ schemes: ['git+ssh', 'WSS'] }),
  httpUrl: t.httpUrl(),
  postgresDsn: t.postgresDsn(),
  ip: t.ip(),
  ipv4: t.ipv4(),
  ipv6: t.ipv6(),
})
