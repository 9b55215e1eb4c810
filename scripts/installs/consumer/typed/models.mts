// Exports something of every sort, as declarations can be emitted only for types that the packages let a program name.
import {
  type AnyType,
  adapt,
  Dataclass,
  encoder,
  encoders,
  freeze,
  HashMap,
  jsonSchema,
  Model,
  pack,
  RootModel,
  signature,
  t,
  toJsonValue,
  toSnake,
  typeOf,
  validated,
  withJsonSchema,
} from 'modelcast'
import * as mini from 'modelcast/mini'
import * as shakeable from 'modelcast/t'

export const UserId = shakeable.int({ gt: 0 }).brand<'UserId'>()

export class Address extends Model({ city: t.string(), lines: t.array(t.string()) }, { frozen: true }) {}

export class User extends Model(
  {
    id: UserId,
    fullName: t.string().default('Jane Doe'),
    signedUp: t.datetime().alias('since'),
    home: Address.optional(),
    password: t.secret().exclude(),
    role: t.enum(['reader', 'writer']).readonly(),
    scores: t.map(t.string(), t.tuple([t.bigint(), t.bytes()])).nullable(),
    settings: t.json(t.record(t.set(t.uuid()))).optional(),
  },
  { aliasGenerator: toSnake, computed: { initial: t.string() } },
) {
  get initial(): string {
    return this.fullName.charAt(0)
  }
}

export class Admin extends User.extend({ level: t.int() }).rule(['level'], ({ level }) => level > 0) {}
export class UserPatch extends User.omit('id').partial() {}
export class Names extends RootModel(t.array(t.string())) {}
export class Tree extends Model({ children: t.array(t.lazy<Tree>(() => Tree)) }) {}
export class Point extends Dataclass({ x: t.number(), y: t.number().default(0) }, { positional: ['x', 'y'] }) {}

export class Invoice extends Model({
  due: t.date(),
  at: t.time().optional(),
  grace: t.duration().default('P1D'),
  total: t.decimal({ decimalPlaces: 2 }),
  link: t.httpUrl().encode((url) => url.host, t.string()),
  contact: t.union([t.email(), t.ip()]),
}) {}

export const Nickname = mini.optional(mini.string())
export class Member extends mini.Model({ home: Address, nickname: Nickname, age: mini.withDefault(mini.int(), 0) }) {}
export class Club extends Model({ members: t.array(Member) }) {}

export class Tag {
  constructor(public name: string) {}
}

export const CheckedTag = adapt(Tag, { name: t.string() })
export const CustomTag = t.custom({
  from: t.string(),
  is: (value) => value instanceof Tag,
  decode: (name) => new Tag(name),
  encode: (tag) => tag.name,
})
export const Page = <Item extends AnyType>(item: Item) => Model({ items: t.array(item) })
export const Query = t.object({ page: t.int().default(1) })
export const ENCODERS = encoders(encoder(Date, (date) => date.getTime(), t.int()))
export const double = validated([t.int()], (value) => value * 2)
export const standard = typeOf(User)
export const described = withJsonSchema(User)
export const schema = jsonSchema(User)
export const parameters = signature(User)
export const outcome = User.safeParse({})
export const byAddress = new HashMap<Address, number>()
export const snapshot = (invoice: Invoice) => [freeze(invoice), pack(invoice), toJsonValue(invoice)] as const
export const totalOf = (invoice: Invoice) => invoice.total.times(invoice.due.day)
export const dayAfter = (invoice: Invoice) => invoice.due.add({ days: 1 })
