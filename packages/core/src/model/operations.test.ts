import { describe, expect, it } from 'vitest'
import { thrownIssues } from '../../../../test/outcomes'
import { construct, copy, equals, fieldsSet, Model, t, validate } from '../index'

class Post extends Model({
  title: t.string({ minLength: 1 }).alias('Title'),
  slug: t
    .string()
    .after((slug) => `/${slug}`)
    .optional(),
  tags: t.array(t.string()).default([]),
  views: t.int().default(0),
}).rule(['views'], ({ views }, { context }) => views <= (context?.limit ?? 100)) {}
const post = () => new Post({ title: 'a', tags: ['x'] })

describe('copy', () => {
  it('gives a new instance that shares its parts, unless it is deep', () => {
    const original = post()
    const copies = [copy(original), copy(original, { deep: true })]
    expect(copies).toStrictEqual([original, original])
    expect(copies.map((each) => [each === original, each.tags === original.tags])).toEqual([
      [false, true],
      [false, false],
    ])
    expect(copies.map(fieldsSet)).toEqual([fieldsSet(original), fieldsSet(original)])
  })

  it('parses an update by name, and keeps the declared order', () => {
    const original = post()
    expect(Object.entries(copy(original, { update: { views: '3', slug: 'b' } }))).toEqual([
      ['title', 'a'],
      ['slug', '/b'],
      ['tags', ['x']],
      ['views', 3],
    ])
    expect(original).toStrictEqual(post())
  })

  it('takes undefined as absence', () => {
    const emptied = copy(post(), { update: { tags: undefined } })
    expect([emptied.tags, [...fieldsSet(emptied)]]).toEqual([[], ['title']])
  })

  it.each([
    [{ update: { title: '' } }, 'string_too_short at title'],
    [{ update: { titel: 'b' } }, 'extra_forbidden at titel'],
    [{ update: { views: 101 } }, 'value_error'],
    [{ update: { views: 2 }, context: { limit: 1 } }, 'value_error'],
  ])('refuses %o', (options, issue) => {
    expect(thrownIssues(() => copy(post(), options))).toEqual([issue])
  })

  it("applies only a patch's fieldsSet, and runs no hook again", () => {
    const patched = copy(post(), { update: Post.omit('title').parse({ slug: 'b' }) })
    expect({ ...patched }).toEqual({ title: 'a', slug: '/b', tags: ['x'], views: 0 })
  })

  it("keeps a patch's nested objects whole", () => {
    const Doc = Model({ info: t.object({ a: t.int() }, { extra: 'allow' }) })
    const update = Doc.partial().parse({ info: { a: 2, more: true } })
    expect(copy(Doc.parse({ info: { a: 1 } }), { update }).info).toEqual({ a: 2, more: true })
  })

  it('says so when it is misused', () => {
    expect(() => copy(post(), { title: 'b' })).toThrow('copy has no option "title". New values go in { update }.')
    expect(() => copy({})).toThrow('copy takes an instance of a model, not an object.')
  })
})

describe('fieldsSet', () => {
  it('has what was supplied, even at its default', () => {
    expect([...fieldsSet(Post.parse({ views: 0, Title: 'a' }))]).toEqual(['title', 'views'])
  })

  it('has what no longer equals its default', () => {
    const changed = Object.assign(new Post({ title: 'a' }), { slug: 'b' })
    changed.tags.push('x')
    expect([...fieldsSet(changed)]).toEqual(['title', 'slug', 'tags'])
  })

  it('compares with the default that the instance got', () => {
    let next = 0
    expect(fieldsSet(Model({ ids: t.array(t.int()).default(() => [next++]) }).parse({})).size).toBe(0)
  })
})

describe('equals', () => {
  it('goes by class and fields, secrets included, and not by fieldsSet', () => {
    class Draft extends Post {}
    const Key = Model({ key: t.secret() })
    expect(equals(new Post({ title: 'a' }), new Post({ title: 'a', views: 0 }))).toBe(true)
    expect(equals(new Post({ title: 'a' }), new Draft({ title: 'a' }))).toBe(false)
    expect(['a', 'b'].map((key) => equals(new Key({ key: 'a' }), new Key({ key })))).toEqual([true, false])
  })
})

describe('validate', () => {
  it.each([
    [{ title: '' }, 'string_too_short at title'],
    [{ views: '1' }, 'int_type at views'],
    [{ views: undefined }, 'missing at views'],
    [{ tags: [1] }, 'string_type at tags.0'],
    [{ views: 101 }, 'value_error'],
  ])('finds %o', (change, issue) => {
    expect(thrownIssues(() => validate(Object.assign(post(), change)))).toEqual([issue])
  })

  it('runs checks, but no hook, and changes nothing', () => {
    const calls = []
    const noted = (name) => (value) => calls.push(name) && value
    const custom = t.custom({ from: t.int(), is: Array.isArray, decode: (n) => noted('decode')([n]), encode: Number })
    const flag = t.boolean().before(noted('before')).after(noted('after')).check(noted('check'))
    const instance = Model({ flag, custom }, { prepare: noted('prepare') }).parse({ flag: true, custom: 1 })
    calls.length = 0
    expect([validate(Object.freeze(instance)) === instance, calls]).toEqual([true, ['check']])
  })

  it('checks nested instances by their own class, in t.unknown too', () => {
    class Rated extends Post.extend({ stars: t.int({ max: 5 }) }) {}
    const rated = construct(Rated, { title: 'a', stars: 6 })
    const holder = new (Model({ post: Post, any: t.unknown() }))({ post: rated, any: { list: new Set([rated]) } })
    expect(thrownIssues(() => validate(holder))).toEqual([
      'less_than_equal at post.stars',
      'less_than_equal at any.list.0.stars',
    ])
  })
})

describe('construct', () => {
  it('fills defaults, and checks nothing', () => {
    const made = construct(Post, { title: '', slug: 'b', other: 1 })
    expect([made instanceof Post, { ...made }]).toEqual([true, { title: '', slug: 'b', tags: [], views: 0 }])
    expect([...fieldsSet(made)]).toEqual(['title', 'slug'])
  })
})
