// Sees the models only through the declarations that were emitted for them.
import type { Decimal, Temporal, Wire } from 'modelcast'
import { Admin, type Club, dayAfter, Invoice, Page, Point, type Tree, User } from './out/models.mjs'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

const admin = Admin.parse({})
const invoice = new Invoice({ due: '2032-06-21', total: '1.50', link: 'https://example.com', contact: '::1' })
const page = Page(User).parse({})
const tomorrow = dayAfter(invoice)

export const proofs: [
  Same<typeof admin.level, number>,
  Same<typeof admin.role, 'reader' | 'writer'>,
  Same<typeof invoice.total, Decimal>,
  Same<typeof tomorrow, Temporal.PlainDate>,
  Same<typeof page.items, User[]>,
  Same<Tree['children'], Tree[]>,
  Same<Club['members'][0]['age'], number>,
  Same<Wire<typeof User>['full_name'], string>,
] = [true, true, true, true, true, true, true, true]

// @ts-expect-error a coordinate is a number
new Point('1')
// @ts-expect-error fields are missing
new User({ id: 1 })
