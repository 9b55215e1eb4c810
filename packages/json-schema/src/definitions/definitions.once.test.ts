import { Model, t } from '@modelcast/core'
import { describe, expect, test } from 'vitest'
import { jsonSchema, jsonSchemas } from '../index'

const ref = (name) => ({ $ref: `#/$defs/${name}` })
const named = (name, fields, config?) =>
  Object.defineProperty(class extends Model(fields, config) {}, 'name', { value: name })
const namesOf = (types, options?) => Object.keys(jsonSchemas(types, options).definitions)

describe('what gets a definition', () => {
  const Sku = t.string({ minLength: 3 }).meta({ id: 'Sku' })

  test('a type with an id is one definition, whatever is put around it', () => {
    const A = named('A', { sku: Sku.meta({ description: 'Here' }) }, { numbers: { min: 0 }, strings: { trim: true } })
    const { definitions } = jsonSchemas([A, named('B', { sku: Sku.optional() })])
    expect(Object.keys(definitions)).toEqual(['A', 'B', 'Sku'])
    expect([definitions.A.properties.sku, definitions.B.properties.sku]).toEqual([
      { description: 'Here', ...ref('Sku') },
      ref('Sku'),
    ])
  })

  test('a config that changes it makes a second one', () => {
    expect(namesOf([Sku, t.object({ sku: Sku }, { strings: { maxLength: 9 } })])).toEqual(['Sku', 'Sku-2'])
  })

  test('a recursive model is an object at the root', () => {
    class Tree extends Model({ next: t.lazy(() => Tree).optional() }) {}
    const body = { title: 'Tree', type: 'object', properties: { next: ref('Tree') } }
    expect(jsonSchema(Tree)).toEqual({ ...body, $defs: { Tree: body } })
  })

  test('a type that holds itself needs no name', () => {
    const nested = t.array(t.lazy(() => nested))
    const body = { type: 'array', items: ref('Recursive') }
    expect(jsonSchema(nested)).toEqual({ ...body, $defs: { Recursive: body } })
    expect(jsonSchema(t.object({ nested }, { strings: { trim: true } })).$defs).toEqual({ Recursive: body })
  })

  test('one that is made anew at each level is an error, not an overflow', () => {
    const endless = () => t.array(t.lazy(endless))
    expect(() => jsonSchema(endless())).toThrow('types are nested here')
  })

  test('a definition that the dialect has no use for is left out', () => {
    expect(jsonSchema(t.json(named('A', {})), { target: 'openapi-3.0' })).toEqual({ type: 'string' })
  })
})

describe('names', () => {
  test('two classes of one name are numbered, and an id keeps its name', () => {
    const types = [named('A', {}), named('A', {}), named('B', {}, { id: 'A' })]
    expect(jsonSchemas(types).input).toEqual([ref('A2'), ref('A3'), ref('A')])
  })

  test('two types with one id throw', () => {
    const type = t.object({ a: t.int().meta({ id: 'X' }), b: named('B', {}, { id: 'X' }) })
    expect(() => jsonSchema(type)).toThrow('t.object.b: another type has the id "X" too.')
  })

  test('are made fit for a reference', () => {
    const types = ['Page<a/b>', 'Größe', '__proto__'].map((id) => t.null().meta({ id }))
    expect(jsonSchemas(types).input).toEqual([ref('Page_a_b_'), ref('Gr%C3%B6%C3%9Fe'), ref('__proto__')])
    expect(namesOf(types, { target: 'openapi-3.0' })).toEqual(['Gr__e', 'Page_a_b_', '__proto__'])
  })
})

describe('jsonSchemas', () => {
  class Same extends Model({ next: t.lazy(() => Same).optional() }) {}
  class Login extends Model({ key: t.secret(), owner: t.lazy(() => Owner).optional() }) {}
  class Owner extends Model({ login: Login, same: Same }) {}

  test('splits what differs, and what refers to it', () => {
    const { input, output, definitions } = jsonSchemas([Owner, Same])
    expect([input, output]).toEqual([
      [ref('Owner-Input'), ref('Same')],
      [ref('Owner-Output'), ref('Same')],
    ])
    expect(Object.keys(definitions)).toEqual(['Login-Input', 'Login-Output', 'Owner-Input', 'Owner-Output', 'Same'])
  })

  test('splits nothing that is needed in one mode', () => {
    expect(Object.keys(jsonSchemas([Owner], { mode: 'output' }))).toEqual(['output', 'definitions'])
    expect(jsonSchemas({ output: [Owner], input: [Same, t.null()] })).toMatchObject({
      input: [ref('Same'), { type: 'null' }],
      output: [ref('Owner')],
    })
  })

  test.each([[Same], [{ inputs: [Same] }], [{ input: [Same] }, { mode: 'input' }]])(
    'refuses other arguments: %#',
    (...args) => {
      expect(() => jsonSchemas(...args)).toThrow('jsonSchemas takes an array of types')
    },
  )
})

describe('work grows in proportion to the definitions', () => {
  /** Each model holds the two before it and refers to the last. Only the first differs by mode. */
  function web(size) {
    const models = [named('M0', { key: t.secret() })]
    for (let index = 1; index < size; index++) {
      const fields = {
        a: models[index - 1],
        b: t.array(models[Math.max(index - 2, 0)]).default([]),
        last: t
          .lazy(() => models.at(-1))
          .nullable()
          .default(null),
      }
      models.push(named(`M${index}`, fields))
    }
    return models.at(-1)
  }

  /** Every stage keeps its books in maps and sets, so their look-ups stand for the work. */
  function lookUps(run) {
    let count = 0
    const methods = [
      [Map, 'get'],
      [WeakMap, 'get'],
      [Set, 'add'],
      [Set, 'has'],
    ].map(([{ prototype }, name]) => [prototype, name, prototype[name]])
    for (const [prototype, name, original] of methods) {
      prototype[name] = function (key) {
        count++
        return original.call(this, key)
      }
    }
    try {
      run()
    } finally {
      for (const [prototype, name, original] of methods) prototype[name] = original
    }
    return count
  }

  test('500 in a chain, which all split, take four times the work of 125', () => {
    const [small, large] = [web(125), web(500)]
    let names = []
    const work = [small, large].map((type) =>
      lookUps(() => {
        names = namesOf([type])
      }),
    )
    expect(names).toHaveLength(1000)
    expect(work[1] / work[0]).toBeGreaterThan(3.5)
    expect(work[1] / work[0]).toBeLessThan(4.2)
  })

  test('each is described once', () => {
    let models = 0
    const override = (_, { def }) => {
      if (def.kind === 'model') models++
    }
    expect(Object.keys(jsonSchema(web(500), { override }).$defs)).toHaveLength(500)
    expect(models).toBe(500)
  })
})
