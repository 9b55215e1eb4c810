import { getOwn, isObject, isPlain, modelOf } from '../../def/classify'
import type { Def, Primitive, UnionDef, Values } from '../../def/def'
import { hasFields } from '../../def/kinds'
import { unwrap, withDelegates } from '../../def/traverse'
import { type Code, join, js } from '../../engine/code'
import { compile } from '../../engine/compile'
import { type Mode, withSetting } from '../../engine/mode'
import { type Parse, type Parser, parserFor, type Quick } from '../../engine/parser'
import { FAIL, report, type State } from '../../engine/state'
import { concealing } from '../../issues/conceal'
import { deferred } from '../../issues/definition-error'
import { Fault, fault } from '../../issues/issue'
import { quote, quoteChoices } from '../../issues/quote'
import { holdsSecrets } from '../../issues/redact'
import { attributeReaderFor, readAttributes } from '../object/inputs/attributes'
import { isForm, readForm } from '../object/inputs/form'
import { takesNull } from '../object/slots'
import { choiceRule } from '../scalars/choice'
import { type Tags, tagsOf } from './tags'

/** What stands for the tag of an input that cannot have one. */
const NOT_AN_OBJECT = {}

/** A union whose members are told apart by one field, so that only one of them is tried. */
export function taggedUnionParser(def: UnionDef, mode: Mode): Parser {
  const build = deferred(() => dispatcher(def, mode))
  // A lazy member may not be declared yet. Without one, a wrong declaration shows at once.
  const mustWait = def.members.some((member) => unwrap(member).kind === 'lazy')
  return mustWait ? { parse: (input, state, depth) => build().parse(input, state, depth) } : build()
}

function dispatcher(def: UnionDef, mode: Mode): Parser {
  const { name, fields, members } = tagsOf(def)
  const keys = mode.byName ? [name] : [...new Set(fields.flatMap((field) => field.inputKeys))]
  const tags = [...members.keys()]
  const convertTag = choiceRule(tags, 'enum')
  const nullMember = def.members.find(takesNull)
  const parsers = new Map<unknown, Parse>()
  // Compiling may build every member's parser, so a wrong declaration in one must show before that, too.
  for (const member of def.members) parserFor(member, withSetting(mode, 'isCompiled', false))

  function tagOf(input: unknown, state: State): unknown {
    if (isPlain(input)) {
      for (const key of keys) if (getOwn(input, key) !== undefined) return input[key]
      return undefined
    }
    if (!isObject(input)) return NOT_AN_OBJECT
    const own = modelOf(input)
    if (own) return own.root ? tagOf((input as Values).root, state) : (input as Values)[name]
    const source = isForm(input) ? readForm(input, () => undefined, false) : attributesOf(input, state)
    return source === FAIL ? FAIL : tagOf(source, state)
  }

  function attributesOf(input: object, state: State): Values | typeof FAIL | undefined {
    for (const member of withDelegates(def.members).filter(hasFields)) {
      const read = attributeReaderFor(input, member.config, mode, state)
      if (read) return readAttributes(input, read, [{ keys }], state)
    }
    return undefined
  }

  function parserOf(tag: Primitive): Parse {
    const { parse } = parserFor(members.get(tag) as Def, mode)
    // Under the wrong tag, one member's secret is another's unknown key or wrong value.
    const guarded = holdsSecrets(def) ? concealing(parse) : parse
    parsers.set(tag, guarded)
    return guarded
  }

  const dispatch: Parse = (input, state, depth) => {
    const given = tagOf(input, state)
    const known = parsers.get(given)
    if (known) return known(input, state, depth)
    if (given === FAIL) return FAIL
    if (input === null && nullMember) return parserFor(nullMember, mode).parse(input, state, depth)
    const tag = convertTag(given, mode.isStrict ? 'strict' : 'lax')
    if (tag instanceof Fault) return report(state, refusal(given, keys[0] as string, tags), input, def)
    return (parsers.get(tag) ?? parserOf(tag))(input, state, depth)
  }
  const key = keys[0] as string
  if (!mode.isCompiled || key in Object.prototype) return { parse: dispatch }
  return compile(
    'union',
    js`return { parse: function parseUnion(input, state, depth) {
  const isPlain = typeof input === "object" && input !== null && Object.getPrototypeOf(input) === Object.prototype;
  const parse = isPlain ? ${parsers}.get(input[${key}]) : undefined;
  return parse === undefined ? ${dispatch}(input, state, depth) : parse(input, state, depth);
}, quick: ${quickDispatch(key, members, mode)} };`,
  )
}

// Each member is compiled to make the switch, and its cases are tried in turn.
const MAX_CASES = 100
// `JSON.parse` shares strings up to this length, so they are compared by address. Longer ones take 2.5 times a look-up.
const LONGEST_SHARED = 10

/** A `Quick` that calls each member's from a place of its own, which saves a fifth. A getter that throws is left to `parse`. */
function quickDispatch(key: string, members: Tags['members'], mode: Mode): Code | undefined {
  const quickOf = (member: Def): Quick | undefined => parserFor(member, mode).quick
  if (members.size > MAX_CASES || ![...members.values()].every(quickOf)) return undefined
  const isShort = [...members.keys()].every((tag) => String(tag).length <= LONGEST_SHARED)
  const cases = [...members].map(
    ([tag, member]) => js`case ${isShort ? tag : member}: return ${quickOf(member)}(input, depth);`,
  )
  return js`function parseQuickly(input, depth) {
  let tag;
  try { tag = input?.[${key}]; } catch { return undefined; }
  switch (${isShort ? js`tag` : js`${members}.get(tag)`}) {
${join(cases)}
  }
}`
}

function refusal(tag: unknown, discriminator: string, tags: readonly Primitive[]): Fault {
  if (tag === NOT_AN_OBJECT) return fault('model_attributes_type', 'Expected an object')
  const expectedTags = quoteChoices(tags)
  const key = quote(discriminator)
  return tag === undefined
    ? fault('union_tag_not_found', `Expected the key ${key}, set to ${expectedTags}`, { discriminator })
    : fault('union_tag_invalid', `Expected ${key} to be ${expectedTags}`, { discriminator, expectedTags })
}
