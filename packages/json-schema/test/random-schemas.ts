import fc from 'fast-check'

const key = fc.constantFrom('a', 'b', 'c_d')
const small = fc.integer({ min: 0, max: 3 })

/** A JSON value that is made of the few keys and numbers that random schemas speak of. */
export const { value: smallValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, true, 0, 1, 2, 1.5, '', 'a', 'ab'),
    fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  ),
}))
const sort = fc.constantFrom('string', 'integer', 'number', 'array', 'object', 'null')

/** A schema of a few keywords, whether or not they make sense together. */
export function randomSchema(depth: number): fc.Arbitrary<object> {
  const inner =
    depth === 0
      ? fc.boolean()
      : fc.oneof({ arbitrary: randomSchema(depth - 1), weight: 6 }, { arbitrary: fc.boolean(), weight: 1 })
  const several = fc.array(inner, { minLength: 1, maxLength: 3 })
  const keywords = {
    type: fc.oneof(sort, fc.uniqueArray(sort, { minLength: 1, maxLength: 3 })),
    enum: fc.array(smallValue, { minLength: 1, maxLength: 4 }),
    const: smallValue,
    required: fc.uniqueArray(key),
    uniqueItems: fc.boolean(),
    properties: fc.dictionary(key, inner),
    patternProperties: fc.dictionary(fc.constantFrom('^a', '[bc]'), inner),
    dependentSchemas: fc.dictionary(key, inner),
    ...Object.fromEntries([
      ...['minimum', 'exclusiveMaximum', 'minLength', 'minItems', 'maxItems', 'maxProperties'].map((name) => [
        name,
        small,
      ]),
      ...['not', 'if', 'then', 'else', 'items', 'additionalProperties', 'propertyNames'].map((name) => [name, inner]),
      ...['allOf', 'anyOf', 'oneOf', 'prefixItems'].map((name) => [name, several]),
    ]),
  }
  const entry = fc.oneof(...Object.entries(keywords).map(([name, held]) => fc.tuple(fc.constant(name), held)))
  const { properties, additionalProperties, required } = keywords as Record<string, fc.Arbitrary<unknown>>
  // These belong together, and would seldom meet by chance.
  const ofObject = fc.record(
    { type: fc.constant('object'), properties, additionalProperties, required },
    { requiredKeys: ['properties'] },
  )
  return fc
    .tuple(fc.oneof(fc.constant({}), ofObject), fc.array(entry, { maxLength: 3 }))
    .map(([base, entries]) => ({ ...base, ...Object.fromEntries(entries) }))
}
