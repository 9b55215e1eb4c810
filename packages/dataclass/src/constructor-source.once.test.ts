import { DefinitionError, t } from '@modelcast/core'
import { transformSync } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { adapt } from './index'

const text = t.string()
const PERSON = "class { bio = ''; constructor(name, role = 'user') { this.name = name; this.role = role } }"

describe.each([false, true])('a constructor (minified: %s)', (minify) => {
  const load = (source) => new Function(`${transformSync(`var Class = ${source}`, { minify }).code}; return Class`)()

  it.each([
    [PERSON, { name: text, bio: text }],
    [`class extends (${PERSON}) {}`, { name: text, bio: text }],
    [`class extends (${PERSON}) { constructor(...all) { super(...all) } }`, { name: text, bio: text }],
    [`class extends (${PERSON}) { constructor(one, two) { super(one, two) } }`, { name: text, bio: text }],
    [
      "class extends Object { bio = ''; constructor(role = String('a,b')) { super(); this.role = role } }",
      { bio: text },
    ],
    ["class { bio = ''; constructor(role = 'user') { this.grant(role) } grant(to) { this.role = to } }", { bio: text }],
    ['class { constructor(id, name) { this.id = id; this.name = name } }', { name: text.optional() }],
    ['class { constructor(id, name) { this.id = id.trim(); this.name = name } }', { name: text.optional() }],
    ['class { constructor(id, name) { this.id = id; this.name = name ?? id } }', { name: text }],
    ['class { constructor(id, name) { Object.assign(this, { id, name }) } }', { name: text.optional() }],
    ['class { constructor(bio, name) { this.bio = bio; this.name = name } }', { name: text, bio: text }],
    ['function Old(id, name) { this.id = id; this.name = name }', { name: text.optional() }],
  ])('is given no field in place of another property: %s', (source, fields) => {
    for (const bio of ['admin', '']) {
      const parse = () => adapt(load(source), fields).parse({ name: 'x', bio })
      expect(parse).toThrow(DefinitionError)
      expect(parse).toThrow('create(values)')
    }
  })

  it.each([
    "class { constructor(name, bio = '') { this.name = name; this.bio = bio } }",
    'class { constructor(name, /* role, */ bio = String(")")) { this.name = name; this.bio = bio } }',
    "class { mark = /['{]/; static Inner = class { constructor(role) { this.role = role } }; constructor(name) { this.name = name } }",
    'class { constructor(name, bio) { Object.assign(this, { name, bio }) } }',
    'function Old(name) { this.name = name; this.get = function () { var key = arguments[1]; return key } }',
    'class { constructor(name, ...roles) { this.name = name + roles.join() } }',
    "class { #a; #b; constructor(name, bio = '') { this.#a = name; this.#b = bio.trim() } get name() { return this.#a } get bio() { return this.#b } }",
    'class extends Error { constructor(name, bio) { super(bio); this.name = name; this.bio = bio } }',
    'class extends (class { constructor(bio) { this.bio = bio } }) { constructor(name, bio) { super(bio); this.name = name } }',
  ])('is given the fields that it takes: %s', (source) => {
    const { name, bio, role } = adapt(load(source), { name: text, bio: text }).parse({ name: 'x', bio: 'y' })
    expect([name, bio, role]).toEqual(['x', 'y', undefined])
  })

  it.each([
    'var size = arguments.length > 1 && arguments[1] !== undefined ? arguments[1] : 0; this.size = size; this.kb = size / 1000',
    'var size = arguments[1] ?? 0; this.kb = size / 1000',
    'this.kb = (arguments[1] ?? 0) / 1000',
  ])('that was compiled to ES5 gets a parameter that has a default, or asks for create: %s', (body) => {
    const File = adapt(load(`function File(name) { this.name = name; ${body} }`), { name: text, size: t.int() })
    if (body.includes('this.size')) expect(File.parse({ name: 'a', size: 2000 })).toMatchObject({ size: 2000, kb: 2 })
    else expect(() => File.parse({ name: 'a', size: 2000 })).toThrow('create(values)')
  })

  it('that was compiled to ES5 keeps the default of a parameter that is no field', () => {
    const source =
      "function Old(name) { var role = arguments[1] ?? 'user'; this.name = name; this.role = role; this.was = role }"
    expect(adapt(load(source), { name: text, bio: text }).parse({ name: 'x', bio: 'y' })).toMatchObject({
      bio: 'y',
      role: 'user',
    })
  })
})
