import { equals, fieldsSet, Model, t } from '@modelcast/core'
import { fromJson, toJsonValue } from '@modelcast/json'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ROUND_TRIP, randomModel, seeded } from '../../../../test/random'
import { schemasIn, validatorOf } from '../../test/ajv'
import { JsonSchemaError, jsonSchema } from '../index'

const strict = (type, options = {}) => jsonSchema(type, { target: 'openai-strict', ...options })
const FORMATS = [undefined, 'date-time', 'time', 'date', 'duration', 'email', 'hostname', 'ipv4', 'ipv6', 'uuid']

function expectEveryRule(root) {
  expect(root.type).toBe('object')
  for (const schema of schemasIn(root)) {
    expect(Object.keys(schema).join()).not.toMatch(/oneOf|allOf|not|default|prefixItems/)
    expect(FORMATS).toContain(schema.format)
    if (schema.$ref) expect(Object.keys(schema)).toEqual(['$ref'])
    if (schema.type === 'object')
      expect(schema).toMatchObject({ required: Object.keys(schema.properties), additionalProperties: false })
  }
}

/** The ways to write a document as a reply to a schema: with null for each property that it lacks. */
function asReplies(document, schema, root) {
  if (schema.$ref) return asReplies(document, root.$defs[schema.$ref.split('/').at(-1)], root)
  if (schema.anyOf) return schema.anyOf.flatMap((member) => asReplies(document, member, root))
  const first = (part, partSchema) => asReplies(part, partSchema, root)[0]
  if (Array.isArray(document)) return schema.items ? [document.map((item) => first(item, schema.items))] : []
  if (typeof document !== 'object' || document === null)
    return 'const' in schema && schema.const !== document ? [] : [document]
  const entries = Object.entries(schema.properties ?? {}).map(([key, part]) => [
    key,
    Object.hasOwn(document, key) ? first(document[key], part) : null,
  ])
  return schema.properties && entries.every(([, value]) => value !== undefined) ? [Object.fromEntries(entries)] : []
}

const withoutNulls = (value) => JSON.stringify(value, (_, part) => part ?? undefined)

test('a schema of a random model meets every rule, and a reply that follows it parses back', () => {
  const models = randomModel({ ...ROUND_TRIP, unknown: false, extras: false }).filter(
    (random) => !/t\.(map|record|tuple)\(|alias\([^)]*__proto__/.test(String(random)),
  )
  let nulls = 0
  const property = fc.property(models, fc.noShrink(fc.integer()), ({ type }, seed) => {
    const schema = strict(type)
    expectEveryRule(schema)
    const accepts = validatorOf(schema)
    for (const value of fc.sample(arbitrary(type), { seed, numRuns: 4 })) {
      const written = toJsonValue(value)
      const [reply] = asReplies(written, schema, schema)
      expect(accepts(reply), JSON.stringify(reply)).toBe(true)
      const parsed = fromJson(type, JSON.stringify(reply), { nullAsAbsent: true })
      // Where a field takes null, null is what it gets. All else is as it was.
      expect(withoutNulls(parsed)).toEqual(withoutNulls(value))
      if (!equals(reply, written)) nulls++
    }
  })
  fc.assert(property, seeded(60))
  expect(nulls).toBeGreaterThan(20)
})

test('null stands for absence, but not for a tag', () => {
  class Say extends Model({ kind: t.literal('say').default('say'), tone: t.enum(['dry', 'warm']).default('dry') }) {}
  class Stop extends Model({ kind: t.literal('stop'), why: t.secret().optional() }) {}
  class Plan extends Model(
    { steps: t.array(t.union([Say, Stop], { discriminator: 'kind' })), pair: t.tuple([t.int(), t.int()]) },
    { extra: 'allow' },
  ) {}
  const schema = strict(Plan)
  expectEveryRule(schema)
  expect(schema.properties.pair).toEqual({ type: 'array', items: { type: 'integer' }, minItems: 2, maxItems: 2 })
  const reply = {
    steps: [
      { kind: 'say', tone: null },
      { kind: 'stop', why: null },
    ],
    pair: [1, 2],
  }
  expect([reply, { ...reply, steps: [{ kind: null, tone: null }] }].map(validatorOf(schema))).toEqual([true, false])
  const [say, stop] = Plan.parse(reply, { nullAsAbsent: true }).steps
  expect([say.tone, [...fieldsSet(stop)]]).toEqual(['dry', ['kind']])
})

describe('what it cannot express is an error with the place and the way out', () => {
  const wide = (count) =>
    t.object(Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, t.null()])))
  const deep = (levels) => (levels === 0 ? t.null() : Model({ in: t.array(deep(levels - 1)) }))
  const choices = (count) => t.object({ a: t.enum(Array.from({ length: count }, (_, index) => index)) })
  class Inner extends Model({ tags: t.record(t.int()) }) {}

  test.each([
    [t.array(t.int()), {}, /^t\.array: .* object at the root\. Wrap/],
    [t.object({ inner: t.array(Inner) }), {}, /^t\.object\.inner\["\*"\]\.tags: .* free keys\. Use an array/],
    [t.object({ a: t.unknown().optional() }), {}, /^t\.object\.a: .* may be anything\. Declare/],
    [t.object({ a: t.tuple([t.int(), t.string()]) }), {}, /^t\.object\.a: .* tuples whose items differ\. Use/],
    [t.object({ a: t.int().optional() }), { mode: 'output' }, /^t\.object\.a: it may be left out of the output/],
    [t.object({}, { extra: 'allow' }), { mode: 'output' }, /its extras are written too/],
    [wide(5001), {}, /5000 properties, and there are 5001/],
    [deep(11), {}, /10 levels of objects, and (in\.){9}in is deeper/],
    [choices(1001), {}, /1000 enum values, and there are 1001/],
  ])('%#', (type, options, message) => {
    expect(() => strict(type, options)).toThrow(JsonSchemaError)
    expect(() => strict(type, options)).toThrow(message)
  })

  test('each limit itself is allowed', () => {
    for (const type of [wide(5000), deep(10), choices(1000)]) expect(strict(type).type).toBe('object')
  })
})
