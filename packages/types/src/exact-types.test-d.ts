import { t as core, type Infer, type Init, Model, type Wire, type WireInput } from '@modelcast/core'
import { expectTypeOf, it } from 'vitest'
import { type Temporal, t, type UrlOptions } from '.'

class Scan extends Model(
  {
    at: t.instant({ min: new Date(0) }),
    local: t.zonedDatetime(),
    clock: t.plainDatetime(),
    picture: t.file({ types: ['image/*'] }),
    id: t.template(['scan_', core.int()]),
    owner: t.never().optional(),
  },
  { frozen: true },
) {}

it('gives each field its value', () => {
  expectTypeOf<Scan['at']>().toEqualTypeOf<Temporal.Instant>()
  expectTypeOf<Scan['local']>().toEqualTypeOf<Temporal.ZonedDateTime>()
  expectTypeOf<Scan['clock']>().toEqualTypeOf<Temporal.PlainDateTime>()
  expectTypeOf<Scan['picture']>().toEqualTypeOf<File>()
  expectTypeOf<Scan['id']>().toEqualTypeOf<`scan_${number}`>()
  expectTypeOf<Scan['owner']>().toEqualTypeOf<undefined>()
  expectTypeOf<Init<typeof Scan>['clock']>().toEqualTypeOf<Temporal.PlainDateTime | string>()
  expectTypeOf<Wire<typeof Scan>['at' | 'local' | 'clock']>().toEqualTypeOf<string>()
  expectTypeOf<WireInput<typeof Scan>['picture']>().toEqualTypeOf<File>()
})

it('spells a template out', () => {
  const size = t.template([core.number(), core.enum(['px', 'em']).optional(), '/', core.null()])
  expectTypeOf<Infer<typeof size>>().toEqualTypeOf<`${number}px/null` | `${number}em/null` | `${number}/null`>()
  // @ts-expect-error a date is not text
  t.template([t.date()])
})

it('gives a URL as text only when asked', () => {
  const options: UrlOptions = { maxLength: 9 }
  expectTypeOf(t.url({ as: 'string' }).parse('')).toEqualTypeOf<string>()
  expectTypeOf(t.httpUrl({ as: 'string', schemes: ['https'] }).parse('')).toEqualTypeOf<string>()
  expectTypeOf(t.httpUrl(options).parse('')).toEqualTypeOf<URL>()
  expectTypeOf<Infer<ReturnType<typeof t.url>>>().toEqualTypeOf<URL>()
})

it('takes no options for a format', () => {
  expectTypeOf(t.ulid().parse('')).toEqualTypeOf<string>()
  // @ts-expect-error it has none
  t.cidr({ version: 4 })
})
