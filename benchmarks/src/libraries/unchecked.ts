// Not validators: they build what modelcast must give for an order, run its patterns, and check nothing else.
// Their time is what the result itself costs.
import { readDatetimeText } from '@modelcast/core/kit'
import type { Shape } from '../workloads/shape'
import type { Library } from './library'

// biome-ignore lint/suspicious/noExplicitAny: the input is taken on trust
type Build = (input: any) => unknown

const UUID = new RegExp('^xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx$'.replaceAll('x', '[0-9a-f]'))
const EMAIL = /^[^@\s]+@[^@\s]+$/
const ZIP = /^\d{5}$/

function matching(pattern: RegExp, text: string): string {
  if (!pattern.test(text)) throw new Error(`${text} does not match ${pattern}`)
  return text
}

const dateOf = (text: string): Date => new Date((readDatetimeText(text) as { time: number }).time)

// V8 makes an object literal as quickly as it can make any instance.
const buildOrder: Build = ({ id, created_at, status, customer, items }) => {
  const { street, city, zip } = customer.address
  const builtItems = new Array(items.length)
  for (let index = 0; index < items.length; index++) {
    const { sku, quantity, unit_price, tags } = items[index]
    const builtTags = new Array(tags.length)
    for (let at = 0; at < tags.length; at++) builtTags[at] = tags[at]
    builtItems[index] = { sku, quantity, unit_price, tags: builtTags }
  }
  return {
    id: matching(UUID, id),
    created_at: dateOf(created_at),
    status,
    customer: {
      name: customer.name,
      email: matching(EMAIL, customer.email),
      address: { street, city, zip: matching(ZIP, zip) },
    },
    items: builtItems,
  }
}

/** The order's value, by code that is written out for it. */
export const writtenOut: Library = { parser: () => buildOrder }

/** Undefined is for a value that is kept as it is. */
function builderFor(shape: Shape): Build | undefined {
  if (shape.kind === 'datetime') return dateOf
  if (shape.kind === 'array') return arrayBuilder(builderFor(shape.item))
  if (shape.kind === 'object')
    return objectBuilder(Object.keys(shape.fields), Object.values(shape.fields).map(builderFor))
  const pattern = shape.kind === 'uuid' ? UUID : shape.kind === 'string' ? shape.pattern : undefined
  return pattern && ((text) => matching(pattern, text))
}

function arrayBuilder(build: Build | undefined): Build {
  return (items) => {
    const built = new Array(items.length)
    for (let index = 0; index < items.length; index++) built[index] = build ? build(items[index]) : items[index]
    return built
  }
}

function objectBuilder(keys: readonly string[], builders: readonly (Build | undefined)[]): Build {
  const { prototype } = class {}
  return (input) => {
    const built = Object.create(prototype)
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string
      const build = builders[index]
      const value = input[key]
      if (build) built[key] = build(value)
      else if (value !== undefined) built[key] = value
    }
    return built
  }
}

/** Any shape's value, by closures. */
export const byClosures: Library = { parser: (shape) => builderFor(shape) as Build }
