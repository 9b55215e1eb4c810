import { inspect } from 'node:util'
import { describe, expect, it } from 'vitest'
import { issuesOf } from '../../../../../test/outcomes'
import { construct, copy, dump, Model, RootModel, Secret, t, ValidationError, validate } from '../../index'

const PASSWORD = 'hunter2'
const password = t.secret(t.string({ minLength: 3 }))
const Login = Model({ user: t.string(), password })
const input = { user: 'ada', password: PASSWORD }
const refuse = () => false
const blame = (value, ctx) => ctx.fail('No', { cause: dump(value, { revealSecrets: true }) })

describe('t.secret', () => {
  it('parses its content, bare or wrapped', () => {
    expect(t.secret(t.int()).parse('1').reveal()).toBe(1)
    expect(issuesOf(password, new Secret('a'))).toEqual(['string_too_short'])
  })

  it('is masked however it is printed', () => {
    const login = Login.parse(input)
    const texts = [
      `${login.password}`,
      JSON.stringify(login),
      inspect(login),
      inspect({ ...login }, { showHidden: true }),
    ]
    for (const text of texts) expect(text).toContain('**********')
    expect(texts.join()).not.toContain(PASSWORD)
  })

  it('refuses its own mask', () => {
    expect(issuesOf(Login, Login.parse(input).toJSON())).toEqual(['secret_masked at password'])
  })
})

describe('an issue', () => {
  const kind = (tag) => t.literal(tag)
  const Tagged = t.union([Login.extend({ kind: kind('a') }), Model({ kind: kind('b'), password: t.int() })], {
    discriminator: 'kind',
  })

  it.each([
    ['the secret itself', t.secret(t.int()), PASSWORD],
    ['a part of a secret', t.secret(t.array(t.int())), [PASSWORD]],
    ['a key of a secret', t.secret(t.record(t.int())), { [PASSWORD]: 'x' }],
    ['a secret key', t.map(password, t.int()), { [PASSWORD]: 'x' }],
    ['a check on it', password.check(blame), PASSWORD],
    ['a check inside it', t.secret(t.string().check(blame)), PASSWORD],
    ['a hook before it', password.before(blame), PASSWORD],
    ['a field beside it', Login, { password: PASSWORD }],
    ['a misspelt key', Login.extend({}, { extra: 'forbid' }), { pasword: PASSWORD }],
    ['a rule', Login.rule(blame), { ...input, undeclared: PASSWORD }],
    ['a rule at its field', Login.rule(['password'], refuse, { at: 'password' }), input],
    ['prepare', Login.extend({}, { prepare: blame }), input],
    ['a check on the model', Login.check(refuse), input],
    ['a model given as text', Login, JSON.stringify(input)],
    ['a model given as an array', Login, [input]],
    ['a model given as a form', Login.check(refuse), new URLSearchParams(input)],
    ['an array that is too long', t.array(Login, { maxLength: 0 }), [input]],
    ['an array given as an object', t.array(Login), input],
    ['repeated items', t.array(password, { unique: true }), [PASSWORD, PASSWORD]],
    ['a record that is too short', t.record(password, { minLength: 2 }), { a: PASSWORD }],
    ['a tuple with an item missing', t.tuple([t.int(), password]), [PASSWORD]],
    ['a tuple that is too long', t.tuple([password]), ['abc', PASSWORD]],
    ["another member's view of it", t.union([t.int(), t.secret(t.uuid())]), PASSWORD],
    ['an unknown tag', Tagged, { ...input, kind: 'z' }],
    ['the wrong tag', Tagged, { ...input, kind: 'b' }],
    ['broken JSON text', t.json(Login), `{"password": ${PASSWORD}`],
    ['a root model', RootModel(password).rule(refuse), PASSWORD],
    ['an excluded field', Model({ pin: t.int().exclude() }), { pin: PASSWORD }],
    ['hideInput', Model({ inner: t.object({ n: t.int() }) }, { hideInput: true }), { inner: { n: PASSWORD } }],
    ['a message function', Login.extend({}, { messages: { value_error: inspect } }).rule(refuse), input],
  ])('holds no secret when it is about %s', (_, type, given) => {
    const { error } = type.safeParse(given)
    expect(error).toBeInstanceOf(ValidationError)
    expect(inspect(error, { depth: null }) + JSON.stringify(error)).not.toContain(PASSWORD)
  })

  it('holds none after an assignment, an update or a recheck', () => {
    const Guarded = Login.extend({}, { validateAssignment: true }).rule(({ user }) => user !== '')
    const actions = [
      () => Object.assign(Guarded.parse(input), { user: '' }),
      () => copy(Guarded.parse(input), { update: { user: '', password: PASSWORD } }),
      () => validate(construct(Guarded, input)),
    ]
    for (const action of actions) {
      expect(action).toThrow(expect.toSatisfy((error) => !inspect(error, { depth: null }).includes(PASSWORD)))
    }
  })

  it('about a whole model shows its declared keys that are no secret', () => {
    expect(Login.rule(refuse).safeParse({ ...input, other: 1 }).issues[0].input).toEqual({ user: 'ada' })
  })
})

describe('the keys that an input chooses', () => {
  const Closed = t.object({}, { extra: 'forbid' })

  it.each([
    [t.record(t.int()).exclude(), 'int_parsing at a'],
    [Closed.exclude(), 'extra_forbidden at a'],
    [t.secret(Closed), 'extra_forbidden at a'],
  ])('stay out of the paths of what is hidden: %#', (a, issue) => {
    expect(issuesOf(t.object({ a }), { a: { [PASSWORD]: 'x' } })).toEqual([issue])
  })
})

describe('a secret that is sent to a nested model', () => {
  it('is not shown as an unknown key, though an ordinary value is', () => {
    const home = t.object({}, { extra: 'forbid' })
    const shown = (fields) => t.object(fields).safeParse({ home: { password: PASSWORD } }).issues[0].input
    expect([shown({ home, password: t.secret() }), shown({ home })]).toEqual([undefined, PASSWORD])
  })
})

describe('the mask, in a union', () => {
  const mask = String(t.secret().parse('a'))
  const [Shy, Open] = [t.secret(), t.string()].map((key, kind) => t.object({ key, kind: t.literal(kind).optional() }))

  it('is not taken for text', () => {
    for (const members of [
      [t.secret(), t.string()],
      [t.string(), t.secret()],
    ])
      expect(issuesOf(t.array(t.union(members)), ['a', mask])).toEqual(['secret_masked at 1'])
    expect(issuesOf(t.union([Open, Shy]), { key: mask })).toEqual(['secret_masked at key'])
  })

  it('is text where the member with the secret does not fit anyway', () => {
    expect(t.union([Shy, Open]).parse({ key: mask, kind: 1 }).key).toBe(mask)
  })
})
