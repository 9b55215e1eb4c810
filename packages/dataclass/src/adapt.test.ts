import {
  copy,
  DefinitionError,
  dump,
  equals,
  fieldsSet,
  Model,
  signature,
  t,
  typeOf,
  ValidationError,
  validate,
} from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { adapt, adapted, asTuple } from './index'

/** A new class each time, as the first adapter of a class is remembered. */
const declareFile = () =>
  class File {
    #reads = 0

    constructor(name, size) {
      this.name = name
      this.size = size
    }

    read() {
      return ++this.#reads
    }
  }

const FIELDS = { name: t.string({ minLength: 1 }), size: t.int({ min: 0 }).default(0) }
const issuesOf = (type, input) => type.safeParse(input).issues?.map(({ code, path }) => [code, ...path])

describe('adapt', () => {
  const File = declareFile()
  const Checked = adapt(File, FIELDS)

  it('parses to instances of the original, with its methods and private state', () => {
    const file = Checked.parse({ name: 'a', size: '2' })
    expect(Object.getPrototypeOf(file)).toBe(File.prototype)
    expect([file.size, file.read(), file.read()]).toEqual([2, 1, 2])
    expect([...fieldsSet(Checked.parse({ name: 'a' }))]).toEqual(['name'])
    expect(issuesOf(Checked, { size: -1 })).toEqual([
      ['missing', 'name'],
      ['greater_than_equal', 'size'],
    ])
  })

  it('changes nothing about the class, even a frozen one', () => {
    const Sealed = declareFile()
    Object.freeze(Object.freeze(Sealed).prototype)
    expect(adapt(Sealed, FIELDS).parse({ name: 'a' })).toBeInstanceOf(Sealed)
    expect(Reflect.ownKeys(File)).toEqual(Reflect.ownKeys(declareFile()))
    expect(Reflect.ownKeys(File.prototype)).toEqual(['constructor', 'read'])
    expect(new File('', -1).size).toBe(-1)
  })

  it('gives a constructor that validates', () => {
    const file = new Checked('a', '2')
    expect([file instanceof File, file instanceof Checked, asTuple(file)]).toEqual([true, true, ['a', 2]])
    expect(() => new Checked('', 1)).toThrow(ValidationError)
    expect(String(signature(Checked))).toBe('new File(name: string, size?: number = 0)')
  })

  it('validates an existing instance again, at any depth, and leaves it as it was', () => {
    const given = new File('a', '2')
    expect([Checked.parse(given).size, given.size]).toEqual([2, '2'])
    expect(issuesOf(Model({ files: t.array(Checked) }), { files: [new File('', 1)] })).toEqual([
      ['string_too_short', 'files', 0, 'name'],
    ])
    expect(adapt(File, FIELDS, { instances: 'keep' }).parse(given)).toBe(given)
  })

  it('keeps the model instances in its fields', () => {
    class Owner extends Model({ id: t.int() }) {}
    class Owned {
      owner
    }
    const owner = new Owner({ id: 1 })
    expect(adapt(Owned, { owner: Owner }).parse({ owner }).owner).toBe(owner)
  })

  it('lets instances that no adapter built be validated, dumped, copied and compared', () => {
    expect(() => validate(new File('', 1))).toThrow(ValidationError)
    expect(dump(new File('a', 1))).toEqual({ name: 'a', size: 1 })
    expect(copy(new File('a', 1), { update: { size: '2' } }).read()).toBe(1)
    expect(equals(new File('a', 1), Checked.parse({ name: 'a', size: 1 }))).toBe(true)
  })

  it('has modifiers, rules and derived models', () => {
    const Small = adapt(declareFile(), FIELDS).rule(['size'], ({ size }) => size < 10, { at: 'size' })
    expect(issuesOf(Small, { name: 'a', size: 10 })).toEqual([['value_error', 'size']])
    expect(Checked.optional().parse(undefined)).toBeUndefined()
    expect({ ...Checked.partial().parse({ size: '1' }) }).toEqual({ size: 1 })
    expect([{ name: 'a' }].map(Checked.parse)[0]).toBeInstanceOf(File)
  })

  it.each([
    [() => adapt({}, FIELDS), 'adapt takes a class, not an object.'],
    [() => adapt(() => {}, FIELDS), 'adapt takes a class, not a function.'],
    [() => adapt(class User extends Model({}) {}, FIELDS), 'User is a model already.'],
    [() => adapt(declareFile(), FIELDS, { positional: [] }).parse({}), 'positional'],
    [() => class extends Checked {}.parse({ name: 'a' }), 'an adapter cannot be extended'],
    [() => new (class extends Checked {})('a'), 'an adapter cannot be extended'],
  ])('refuses a wrong declaration (%#)', (declare, message) => {
    expect(declare).toThrow(DefinitionError)
    expect(declare).toThrow(message)
  })
})

describe("a model's config", () => {
  it('freezes, also what the class keeps in private', () => {
    class Basket {
      #items

      constructor(items) {
        this.#items = items
      }

      get items() {
        return this.#items
      }
    }
    const items = [[1]]
    const basket = adapt(Basket, { items: t.unknown() }, { frozen: true }).parse({ items })
    items[0].push(2)
    expect([basket.items, Object.isFrozen(basket), Object.isFrozen(basket.items[0])]).toEqual([[[1]], true, true])
  })

  it('guards assignment', () => {
    const file = adapt(declareFile(), FIELDS, { validateAssignment: true }).parse({ name: 'a' })
    expect(() => Object.assign(file, { size: -1 })).toThrow(ValidationError)
    expect(Object.assign(file, { size: '3' }).size).toBe(3)
  })

  it("keeps extras, but none that would hide the class's own members", () => {
    class Job {
      state = 'new'
      id
      run() {}
    }
    const Open = adapt(Job, { id: t.int() }, { extra: 'allow' })
    expect(issuesOf(Open, { id: 1, state: 'done' })).toEqual([['extra_forbidden', 'state']])
    expect(issuesOf(Open, { id: 1, run: 1 })).toEqual([['extra_forbidden', 'run']])
    expect(dump(Open.parse({ id: 1, other: 2 }))).toEqual({ id: 1, other: 2 })
  })

  it('runs postInit with the initOnly values', () => {
    const postInit = (self, { folder }) => Object.assign(self, { name: `${folder}/${self.name}` })
    const InFolder = adapt(declareFile(), { ...FIELDS, folder: t.string() }, { initOnly: ['folder'], postInit })
    const file = InFolder.parse({ name: 'a', folder: 'tmp' })
    expect({ ...file }).toEqual({ name: 'tmp/a', size: 0 })
    expect({ ...copy(file) }).toEqual({ name: 'tmp/a', size: 0 })
  })
})

describe('a child of an adapted class', () => {
  it('inherits fields, rules and config, through a class that is not adapted', () => {
    const File = declareFile()
    adapt(File, FIELDS, { extra: 'forbid', create: ({ name, size }) => new File(name, size) }).rule(
      ['name'],
      ({ name }) => name !== 'nul',
    )
    class Binary extends File {}
    class Image extends Binary {
      constructor(name, size, width) {
        super(name, size)
        this.width = width
      }
    }
    const Checked = adapt(Image, { width: t.int() })
    expect(Checked.parse({ name: 'a', width: '3' })).toStrictEqual(new Image('a', 0, 3))
    expect(issuesOf(Checked, { name: 'nul', size: -1, width: 1, other: 1 })).toEqual([
      ['greater_than_equal', 'size'],
      ['extra_forbidden', 'other'],
      ['value_error'],
    ])
  })
})

describe('adapting again', () => {
  it('starts from the original when it is given an adapter', () => {
    const File = declareFile()
    let checks = 0
    let Checked = adapt(File, { ...FIELDS, name: t.string().check(() => ++checks > 0) })
    for (let max = 1; max <= 50; max++) Checked = adapt(Checked, { size: t.int({ max }) })
    expect(Object.getPrototypeOf(Checked.parse({ name: 'a', size: 50 }))).toBe(File.prototype)
    expect([Checked.def.class, checks]).toEqual([File, 1])
    expect(issuesOf(Checked, { name: 'a', size: 51 })).toEqual([['less_than_equal', 'size']])
  })

  it('leaves the instances of an adapter alone when a rule is added to it', () => {
    const Any = adapt(declareFile(), FIELDS)
    const before = Any.parse({ name: 'a', size: 1 })
    const Large = Any.rule(['size'], ({ size }) => size > 5)
    for (const file of [before, copy(before), Any.parse({ name: 'a', size: 1 })]) expect(validate(file)).toBe(file)
    expect(() => validate(Object.assign(Large.parse({ name: 'a', size: 6 }), { size: 1 }))).toThrow(ValidationError)
  })

  it('leaves each instance with the fields of the adapter that built it', () => {
    const File = declareFile()
    const adapters = [FIELDS, { ...FIELDS, size: t.int().exclude() }, { name: t.string() }, FIELDS].map((fields) =>
      adapt(File, fields),
    )
    const [whole, hiding, short, again] = adapters.map((adapter) => adapter.parse({ name: 'a', size: 1 }))
    expect([whole, copy(hiding), short].map((file) => dump(file))).toEqual([
      { name: 'a', size: 1 },
      { name: 'a' },
      { name: 'a' },
    ])
    expect([equals(whole, again), equals(whole, short), equals(short, whole)]).toEqual([true, false, false])
  })
})

describe('@adapted', () => {
  @adapted({ name: t.string({ trim: true }), parent: t.lazy(() => Tag).optional() })
  class Tag {
    constructor(name, parent) {
      this.name = name
      this.parent = parent
    }
  }

  it('makes the class a type, and leaves its constructor alone', () => {
    expect(typeOf(Tag).parse({ name: ' a ', parent: { name: 'b' } })).toStrictEqual(new Tag('a', new Tag('b')))
    expect(Model({ tag: Tag }).parse({ tag: { name: 'a' } }).tag).toBeInstanceOf(Tag)
    expect(new Tag(1).name).toBe(1)
  })

  it('passes its fields on to a decorated child', () => {
    @adapted({ colour: t.string().default('red') })
    class Coloured extends Tag {
      colour
    }
    expect(dump(typeOf(Coloured).parse({ name: ' a ' }))).toEqual({ name: 'a', colour: 'red' })
  })

  it('belongs on a class', () => {
    expect(() => adapted({})(function method() {}, { kind: 'method' })).toThrow('@adapted belongs on a class.')
    expect(() => adapted({})(Tag.prototype, 'name')).toThrow('@adapted belongs on a class.')
  })
})
