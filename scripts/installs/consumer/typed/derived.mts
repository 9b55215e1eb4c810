// As `models`, for what is made from other types: by a modifier, a derivation or a reader.
import {
  type AnyType,
  dump,
  formSchema,
  fromJsonSchema,
  Model,
  partialReader,
  readItems,
  required,
  t,
  toJsonValue,
} from 'modelcast'
import * as mini from 'modelcast/mini'

export const Place = t.object({ city: t.string(), zip: t.string().optional() })
export class Shop extends Model({ name: t.string(), place: Place, since: t.instant().optional() }) {}

export class ShopPatch extends Shop.partial({ deep: true }) {}
export class FullShop extends required(Shop) {}
export class DatedShop extends required(Shop, 'since') {}
export class OpenShop extends Shop.ruleAsync(async () => true) {}
export class Bag extends Model({ id: t.int() }, { extra: t.string() }) {}
export const places = [Place.partial(), Place.partial({ deep: true }), required(Place), Place.pick('city')] as const
export const Located = Place.extend({ lat: t.number() }).omit('zip')

export const Length = t.string().transform((text) => text.length, t.int())
export const Hex = t.codec(t.string(), t.int(), { decode: (text) => Number(text), encode: (value) => String(value) })
export const Count = t.int().catch(0)
export const Free = t
  .string()
  .checkAsync(async () => true)
  .messages({})
export const shown = [Place.include({ city: true }), Place.exclude({ zip: true })] as const
export const scalars = [t.file(), t.never(), t.ulid(), t.cidr(), t.zonedDatetime(), t.plainDatetime()] as const
export const patchOf = <Item extends AnyType>(item: Item) => t.object({ item }).partial()

export const form = formSchema(Shop)
export const imported = fromJsonSchema({ type: 'string' })
export const reader = partialReader(Shop)
export const soFar = () => partialReader(Shop).push('{')
export const rows = (text: AsyncIterable<string>) => readItems(Shop, text, { format: 'ndjson' })
export const written = (shop: Shop) => [dump(shop), dump(shop, { excludeUnset: true }), toJsonValue(shop)] as const

export class Stall extends mini.Model({ id: mini.int(), note: mini.optional(mini.string()) }) {}
export class BigStall extends mini.extend(Stall, { size: mini.int() }) {}
export class StallPatch extends mini.partial(mini.omit(Stall, 'id')) {}
export class DeepStallPatch extends mini.partial(Stall, { deep: true }) {}
export class FullStall extends mini.required(mini.pick(Stall, 'note')) {}
export const Spot = mini.object({ x: mini.withCatch(mini.int(), 0), y: mini.alias(mini.int(), 'Y') })
export const spots = [mini.partial(Spot), mini.extend(Spot, { z: mini.int() }), mini.rule(Spot, () => true)] as const
export const features = [mini.frozen, mini.compiler]
