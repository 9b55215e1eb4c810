import { describe, expect, it } from 'vitest'
import { summarise } from '../../../../test/outcomes'
import { formSchema, Model, RootModel, t, toSnake } from '../index'

const Tags = RootModel(t.array(t.string()))
class Home extends Model({ zipCode: t.int() }, { aliasGenerator: toSnake }) {}
class User extends Model({ fullName: t.string().alias('name'), home: Home, tags: Tags, isOn: t.boolean() }) {}
const validate = (type, values, options?) => formSchema(type, options)['~standard'].validate(values)

describe('formSchema', () => {
  it('reads the values of a form by field name', () => {
    const { value } = validate(User, { fullName: 'Ada', home: { zipCode: '12' }, tags: 'a' })
    expect(value).toStrictEqual(new User({ fullName: 'Ada', home: { zipCode: 12 }, tags: ['a'], isOn: false }))
  })

  it('reports each issue at the name of its input', () => {
    const { issues } = validate(User, { fullName: '', home: { zipCode: 'x' }, tags: [] })
    expect(summarise(issues)).toEqual(['missing at fullName', 'int_parsing at home.zipCode'])
  })

  it('reads what was typed into an instance, and leaves that as it is', () => {
    const user = new User({ fullName: 'Ada', home: { zipCode: 1 }, tags: ['a'], isOn: true })
    user.home.zipCode = '7'
    const { value } = validate(User, user)
    expect([value.home.zipCode, value.tags.root, user.home.zipCode]).toEqual([7, ['a'], '7'])
    user.fullName = ''
    expect(summarise(validate(User, user).issues)).toEqual(['missing at fullName'])
  })

  it.each([
    ['', 'union_tag_not_found at pay.byWhat'],
    ['cash', 'union_tag_invalid at pay.byWhat'],
  ])("reports the tag '%s' at its own input", (byWhat, issue) => {
    const pay = t.union([t.object({ byWhat: t.literal('card').alias('by') })], { discriminator: 'byWhat' })
    expect(summarise(validate(t.object({ pay }), { pay: { byWhat } }).issues)).toEqual([issue])
  })

  it('awaits a check that waits, with the options that it was given', async () => {
    const name = t.string().checkAsync(async (name, ctx) => name !== ctx.context, { code: 'taken' })
    const { issues } = await validate(t.object({ name }), { name: 'a' }, { context: 'a', messages: { taken: 'Taken' } })
    expect(issues).toMatchObject([{ path: ['name'], message: 'Taken' }])
  })

  it('reports values that hold themselves', () => {
    const values = {}
    values.next = values
    const Link = t.object({ next: t.lazy(() => Link).optional() })
    expect(validate(Link, values).issues[0].code).toBe('recursion_loop')
  })

  it('throws at once for a wrong option', () => {
    expect(() => formSchema(User, { mesages: {} })).toThrow(/no option "mesages"/)
  })
})
