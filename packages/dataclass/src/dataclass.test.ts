import {
  construct,
  copy,
  DefinitionError,
  dump,
  equals,
  fieldsSet,
  Model,
  signature,
  t,
  toSnake,
  ValidationError,
  validate,
} from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { asTuple, Dataclass } from './index'

class Point extends Dataclass({ x: t.number(), y: t.number().default(0) }, { positional: ['x', 'y'], order: true }) {
  norm() {
    return Math.hypot(this.x, this.y)
  }
}

class Pin extends Dataclass(
  { label: t.string().default('here'), at: Point, tags: t.array(t.string()).default(() => ['new']) },
  { positional: ['at'] },
) {}

function issuesOf(step) {
  try {
    step()
  } catch (error) {
    expect(error).toBeInstanceOf(ValidationError)
    return error.issues.map(({ code, path }) => [code, ...path])
  }
  return []
}

describe('the constructor', () => {
  it('takes positional fields, converts them and fills defaults', () => {
    expect({ ...new Point('3', 4) }).toEqual({ x: 3, y: 4 })
    expect({ ...new Point(3) }).toEqual({ x: 3, y: 0 })
    expect([...fieldsSet(new Point(3))]).toEqual(['x'])
  })

  it('takes the other fields in a last object, and keeps the declared order', () => {
    const pin = new Pin({ x: 1 }, { label: 'home' })
    expect(pin.at).toBeInstanceOf(Point)
    expect(Object.keys(pin)).toEqual(['label', 'at', 'tags'])
    expect(pin.label).toBe('home')
  })

  it('calls a default factory for each instance', () => {
    const [first, second] = [new Pin({ x: 1 }), new Pin({ x: 1 })]
    expect(first.tags).toEqual(['new'])
    expect(first.tags).not.toBe(second.tags)
  })

  it('takes one object when no field is positional', () => {
    class Box extends Dataclass({ size: t.int().default(1) }) {}
    expect([new Box({ size: 2 }).size, new Box().size]).toEqual([2, 1])
    expect(issuesOf(() => Box.parse([]))).toEqual([['model_type']])
  })

  it.each([
    [
      ['a', 'b'],
      [
        ['float_parsing', 'x'],
        ['float_parsing', 'y'],
      ],
    ],
    [[], [['missing', 'x']]],
    [[1, 2, 3], [['unexpected_positional_argument']]],
    [[1, 2, [3]], [['unexpected_positional_argument']]],
    [[1, 2, {}, 4], [['unexpected_positional_argument']]],
    [[1, 2, { x: 3 }], [['multiple_argument_values']]],
    [[1, undefined, { y: 3 }], []],
    [[1, 2, undefined], []],
  ])('treats %j as parse treats that array', (row, expected) => {
    expect(issuesOf(() => new Point(...row))).toEqual(expected)
    expect(issuesOf(() => Point.parse(row))).toEqual(expected)
  })

  it('never lets the last object reach a prototype', () => {
    const point = Point.parse(JSON.parse('[1, 2, {"__proto__": {"admin": true}}]'))
    expect([point.admin, {}.admin]).toEqual([undefined, undefined])
  })
})

describe('parse', () => {
  class Day extends Dataclass(
    { dayOfYear: t.int(), isOff: t.boolean().default(false) },
    { positional: ['dayOfYear'], aliasGenerator: toSnake },
  ) {}

  it('takes an object or an array, by alias', () => {
    expect(asTuple(Day.parse({ day_of_year: '7' }))).toEqual([7, false])
    expect(asTuple(Day.parse([7, { is_off: true }]))).toEqual([7, true])
    expect(issuesOf(() => Day.parse(['x']))).toEqual([['int_parsing', 'day_of_year']])
    expect(JSON.stringify(new Day(7, { isOff: true }))).toBe('{"day_of_year":7,"is_off":true}')
  })

  it('shows no secret that a missing item has moved to another field', () => {
    class Login extends Dataclass({ port: t.int(), password: t.secret() }, { positional: ['port', 'password'] }) {}
    for (const row of [['hunter2'], [1, 'hunter2', 3]]) {
      const { issues, error } = Login.safeParse(row)
      expect(JSON.stringify(issues) + error.message).not.toContain('hunter2')
    }
  })

  it('takes no array when it is strict', () => {
    expect(issuesOf(() => Point.parse([1, 2], { strict: true }))).toEqual([['model_type']])
  })

  it('prefers a tuple to a dataclass for an array in a union', () => {
    expect(t.union([Point, t.array(t.number())]).parse([1, 2])).toEqual([1, 2])
  })

  it("runs a subclass's constructor, and validates only once what it passes on", () => {
    let checks = 0
    class Counted extends Dataclass(
      { id: t.int().check(() => ++checks > 0), note: t.string().default('none') },
      { positional: ['id'] },
    ) {
      #seen

      constructor(id, rest) {
        super(id, rest)
        this.#seen = id
      }

      get seen() {
        return this.#seen
      }
    }
    const all = [{ id: '1' }, [2], { id: 3, note: 'a' }].map(Counted.parse)
    expect(all.map((counted) => counted.seen)).toEqual([1, 2, 3])
    expect(checks).toBe(3)
    expect([...fieldsSet(all[0])]).toEqual(['id'])
  })

  it("validates what a subclass's constructor changes or adds", () => {
    class Noted extends Dataclass({ id: t.int({ min: 0 }), note: t.string().optional() }, { positional: ['id'] }) {
      constructor(id) {
        super(id === 1 ? -1 : id, { note: 'mine' })
      }
    }
    expect(Noted.parse({ id: 2 }).note).toBe('mine')
    expect(issuesOf(() => Noted.parse({ id: 1 }))).toEqual([['greater_than_equal', 'id']])
  })
})

describe('extend', () => {
  class Point3 extends Point.extend({ z: t.number().default(0) }, { positional: ['z'] }) {}

  it('adds positional fields after the inherited ones, and leaves the parent alone', () => {
    expect(asTuple(new Point3(3, 4, 5))).toEqual([3, 4, 5])
    expect(new Point3(3, 4).norm()).toBe(5)
    expect(new Point3(1)).toBeInstanceOf(Point)
    expect(issuesOf(() => new Point(1, 2, 3))).toEqual([['unexpected_positional_argument']])
  })

  it('lets a child name them all in another order, or none', () => {
    class Named extends Point3.extend({ name: t.string() }, { positional: ['name', 'x', 'y', 'z'] }) {}
    class Labelled extends Point.extend(Model({ label: t.string() })) {}
    expect(asTuple(new Named('a', 1))).toEqual(['a', 1, 0, 0])
    expect(asTuple(new Labelled(1, 2, { label: 'a' }))).toEqual([1, 2, 'a'])
  })

  it('keeps the rules', () => {
    class Rising extends Point.rule(['x', 'y'], ({ x, y }) => x < y || 'falls', { at: 'y' }) {}
    class Child extends Rising.extend({ z: t.int() }, { positional: ['z'] }) {}
    expect(issuesOf(() => new Child(2, 1, 0))).toEqual([['value_error', 'y']])
  })

  it('gives plain models for pick and partial', () => {
    expect({ ...new (Point.pick('x'))({ x: 1 }) }).toEqual({ x: 1 })
    expect({ ...Point.partial().parse({}) }).toEqual({})
  })
})

describe("a model's config", () => {
  const declare = (config) =>
    class Item extends Dataclass(
      { name: t.string(), sizes: t.array(t.int()).default([]) },
      { positional: ['name'], ...config },
    ) {}

  it('applies to extras', () => {
    expect(issuesOf(() => new (declare({ extra: 'forbid' }))('a', { other: 1 }))).toEqual([
      ['extra_forbidden', 'other'],
    ])
    const Open = declare({ extra: 'allow', frozen: true })
    expect(dump(copy(Open.parse(['a', { other: 1 }])))).toEqual({ name: 'a', sizes: [], other: 1 })
  })

  it('applies to strings and strictness', () => {
    expect(new (declare({ strings: { trim: true } }))(' a ').name).toBe('a')
    expect(new (declare({ strict: true }))('a').name).toBe('a')
    expect(issuesOf(() => new (declare({ strict: true }))('a', { sizes: ['1'] }))).toEqual([['int_type', 'sizes', 0]])
  })

  it('applies to assignment', () => {
    const frozen = new (declare({ frozen: true }))('a')
    expect(() => frozen.sizes.push(1)).toThrow(TypeError)
    const guarded = new (declare({ validateAssignment: true }))('a')
    expect(issuesOf(() => Object.assign(guarded, { name: 1 }))).toEqual([['string_type', 'name']])
    expect(guarded.name).toBe('a')
  })

  it.each([
    [{ positional: ['size'] }, 'Item: positional names "size", which is not a field.'],
    [{ positional: ['name', 'name'] }, 'Item: positional names "name" twice.'],
    [{ positional: {} }, 'Item: positional must be an array of field names.'],
    [{ initOnly: ['size'] }, 'Item: initOnly names "size", which is not a field.'],
    [{ ordered: true }, 'ordered'],
    [{ postInit: true }, 'postInit'],
  ])('is refused on first use if it is %j', (config, message) => {
    expect(() => declare(config).parse({ name: 'a' })).toThrow(DefinitionError)
    expect(() => new (declare(config))('a')).toThrow(message)
  })
})

describe("core's functions", () => {
  it('show the signature', () => {
    expect(String(signature(Point))).toBe('new Point(x: number, y?: number = 0)')
    expect(String(signature(Pin))).toBe('new Pin(at: Point, { label?: string = "here", tags?: string[] = … })')
  })

  it('copy, compare, construct and validate', () => {
    expect(equals(copy(new Point(1, 2), { update: { y: '3' } }), new Point(1, 3))).toBe(true)
    expect(issuesOf(() => validate(construct(Point, { x: 'a' })))).toEqual([['float_type', 'x']])
  })
})

describe('asTuple', () => {
  it('gives the fields in the order of the constructor, as they are', () => {
    const pin = new Pin(new Point(1))
    expect(asTuple(pin)).toEqual([pin.at, 'here', ['new']])
    expect(asTuple(pin)[0]).toBe(pin.at)
  })

  it('refuses anything but an instance', () => {
    expect(() => asTuple({ x: 1 })).toThrow('asTuple takes an instance of a dataclass')
  })
})
