import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { equals, fieldsSet, Model, RootModel, SerializationError, t, ValidationError } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { pack, toJson, unpack } from '../index'

const Link = t.custom({
  from: t.string(),
  is: (value) => value instanceof URL,
  decode: (text) => new URL(text),
  encode: (url) => url.href,
})

class Pet extends Model({ name: t.string() }) {}
class Dog extends Pet.extend({ tricks: t.int() }) {}
class Account extends Model(
  {
    id: t.bigint(),
    role: t.string().default('user'),
    token: t.secret(),
    pin: t.string().exclude(),
    seen: t.map(t.datetime(), t.set(t.bytes())),
    home: t.union([t.int(), Link]),
    pets: t.array(Pet),
    size: t.object({ width: t.int(), height: t.int().default(1) }),
    tags: t.record(t.int()),
  },
  { extra: 'allow' },
) {}

const init = {
  id: 1n,
  token: 'hunter2',
  pin: '1234',
  seen: new Map([[new Date(0), [new Uint8Array([1])]]]),
  home: 'https://a.example/',
  pets: [{ name: 'Rex' }],
  size: { width: 2 },
  tags: { a: 1 },
  more: true,
}
const account = new Account(init)

const contents = (fields, unset = [], extras = []) => ({ fields: Object.entries(fields), extras, unset })
const FORMAT_1 = {
  modelcast: 1,
  value: [
    'model',
    contents(
      {
        id: 1n,
        role: 'user',
        token: ['secret', 'hunter2'],
        pin: '1234',
        seen: ['map', [[new Date(0), ['set', [new Uint8Array([1])]]]]],
        home: ['member', ['custom', 'https://a.example/'], 1],
        pets: ['array', [['model', contents({ name: 'Rex' }), 'Pet']]],
        size: ['object', contents({ width: 2, height: 1 }, ['height'])],
        tags: ['record', [['a', 1]]],
      },
      ['role'],
      [['more', true]],
    ),
    'Account',
  ],
}

const issueOf = (run) => {
  try {
    run()
  } catch (error) {
    expect(error).toBeInstanceOf(ValidationError)
    return [error.issues[0].code, error.issues[0].path]
  }
}

describe('pack and unpack', () => {
  it('take a model to a worker thread and back', async () => {
    const echo = `import { parentPort } from 'node:worker_threads'; parentPort.once('message', (value) => parentPort.postMessage(value))`
    const worker = new Worker(new URL(`data:text/javascript,${encodeURIComponent(echo)}`), { execArgv: [] })
    worker.postMessage(pack(account))
    const [returned] = await once(worker, 'message')
    const again = unpack(Account, returned)
    expect(again).toBeInstanceOf(Account)
    expect(equals(again, account)).toBe(true)
    expect(again.token.reveal()).toBe('hunter2')
    expect(fieldsSet(again)).toEqual(fieldsSet(account))
    expect(fieldsSet(again).has('role')).toBe(false)
  })

  it('write format 1, which every release must read', () => {
    expect(pack(account)).toStrictEqual(FORMAT_1)
    expect(equals(unpack(Account, FORMAT_1), account)).toBe(true)
  })

  it('run no hook again, and freeze what was frozen', () => {
    class Doubled extends RootModel(t.array(t.int().after((n) => n * 2)), { frozen: true }) {}
    const again = unpack(Doubled, pack(new Doubled([1])))
    expect(again.root).toEqual([2])
    expect(Object.isFrozen(again.root)).toBe(true)
  })

  it('bring back a subclass that is listed, and refuse to lose one that is not', () => {
    const packed = pack(new Account({ ...init, pets: [new Dog({ name: 'Rex', tricks: 3 })] }))
    expect(unpack(Account, packed, { classes: [Dog] }).pets[0]).toStrictEqual(new Dog({ name: 'Rex', tricks: 3 }))
    expect(issueOf(() => unpack(Account, packed))).toEqual(['pack_invalid', ['pets', 0]])
  })

  it('never change the class, though the fields would fit', () => {
    class Stray extends Pet {}
    class Cat extends Model({ name: t.string() }) {}
    const stray = new Stray({ name: 'a' })
    expect(issueOf(() => unpack(Pet, pack(stray)))).toEqual(['pack_invalid', []])
    expect(issueOf(() => unpack(Cat, pack(new Pet({ name: 'a' }))))).toEqual(['pack_invalid', []])
    const type = t.union([Cat, Pet])
    expect(unpack(type, pack(stray, { type }), { classes: [Stray] })).toStrictEqual(stray)
  })

  it('take a value that is no model', () => {
    class Cat extends Model({ name: t.string() }) {}
    const pets = [new Cat({ name: 'a' }), new Pet({ name: 'b' })]
    expect(unpack(t.array(t.union([Pet, Cat])), pack(pets))).toStrictEqual(pets)
    expect(unpack(Link, pack(new URL('https://a.example'), { type: Link })).host).toBe('a.example')
  })

  it('fill the default of a field that was added since', () => {
    class Aged extends Pet.extend({ age: t.int().default(0) }, { id: 'Pet' }) {}
    expect(toJson(unpack(Aged, pack(new Pet({ name: 'a' }))))).toBe('{"name":"a","age":0}')
  })

  it('refuse to pack what would not come back', () => {
    const cycle = []
    cycle.push(cycle)
    for (const value of [() => {}, new (class Socket {})(), cycle])
      expect(() => pack({ value })).toThrow(SerializationError)
  })

  it('refuse what is damaged, invalid or from a later release', () => {
    const pet = (fields, extras) => ({ modelcast: 1, value: ['model', contents(fields, [], extras), 'Pet'] })
    expect(issueOf(() => unpack(Pet, null))).toEqual(['pack_invalid', []])
    expect(() => unpack(Pet, { modelcast: 2 })).toThrow('later release')
    expect(issueOf(() => unpack(Pet, pet({ name: ['nonsense'] })))).toEqual(['pack_invalid', ['name']])
    expect(issueOf(() => unpack(Pet, pet({ name: 1 })))).toEqual(['string_type', ['name']])
    expect(issueOf(() => unpack(Pet, pet({ name: 'a' }, [['__proto__', 1]])))).toEqual([
      'extra_forbidden',
      ['__proto__'],
    ])
    expect(unpack(Pet, pet({ name: 1 }), { validate: false }).name).toBe(1)
  })
})
