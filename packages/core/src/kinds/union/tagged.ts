import { getOwn, isObject, isPlain, modelOf } from '../../def/classify'
import type { Def, Primitive, UnionDef, Values } from '../../def/def'
import { hasFields } from '../../def/kinds'
import { MAX_KEY_SHOWN } from '../../def/limits'
import { takesNull, unwrap, withDelegates } from '../../def/traverse'
import { foresee } from '../../engine/compile'
import { type Mode, withSetting } from '../../engine/mode'
import { type Parse, type Parser, parserFor } from '../../engine/parser'
import { FAIL, report, type State } from '../../engine/state'
import { cannotWait, waits } from '../../engine/waiting/waits'
import { concealing } from '../../issues/conceal'
import { deferred } from '../../issues/definition-error'
import { Fault, fault } from '../../issues/issue'
import { pythonRepr, withPydanticNote } from '../../issues/pydantic-note'
import { cut, quote, quoteChoices } from '../../issues/quote'
import { holdsSecrets } from '../../issues/redact'
import { attributeReaderFor, readAttributes, readProperty } from '../object/inputs/attributes'
import { isForm, readForm } from '../object/inputs/form'
import { choiceRule } from '../scalars/choice'
import { type Dispatch, emitSwitch, MAX_CASES, peek } from './tag-switch'
import { tagsOf } from './tags'

/** What stands for the tag of an input that cannot have one. */
const NOT_AN_OBJECT = {}

/** A union whose members are told apart by one field, so that only one of them is tried. */
export function taggedUnionParser(def: UnionDef, mode: Mode): Parser {
  const build = deferred(() => dispatcher(def, mode))
  foresee(build)
  // A lazy member may not be declared yet. Without one, a wrong declaration shows at once.
  const mustWait = def.members.some((member) => unwrap(member).kind === 'lazy')
  if (mustWait && !mode.waiting && waits(def)) throw cannotWait()
  return mustWait ? { parse: (input, state, depth) => build().parse(input, state, depth) } : build()
}

function dispatcher(def: UnionDef, mode: Mode): Parser {
  const { name, fields, members, fallback } = tagsOf(def)
  const keys = mode.byName ? [name] : [...new Set(fields.flatMap((field) => field.inputKeys))]
  const tags = [...members.keys()]
  const convertTag = choiceRule(tags, 'enum')
  const nullMember = def.members.find(takesNull)
  const parsers = new Map<unknown, Parse>()
  // Compiling may build every member's parser, so a wrong declaration in one must show before that, too.
  for (const member of def.members) parserFor(member, withSetting(mode, 'isCompiled', false))

  const key = keys[0] as string

  /** `peeked` is what the input has under the first key. */
  function tagOf(input: unknown, peeked: unknown, state: State): unknown {
    if (isPlain(input)) {
      if (peeked !== undefined && Object.hasOwn(input, key)) return peeked
      return keys
        .slice(1)
        .map((other) => getOwn(input, other))
        .find((tag) => tag !== undefined)
    }
    if (!isObject(input)) return NOT_AN_OBJECT
    const own = modelOf(input)
    if (own && !own.root) return (input as Values)[name]
    const source = own
      ? (input as Values).root
      : isForm(input)
        ? readForm(input, () => ({ kind: 'literal', values: tags }) as unknown as Def, false, mode.isStrict)
        : attributesOf(input, peeked, state)
    return source === FAIL ? FAIL : tagOf(source, peek(source, key), state)
  }

  function attributesOf(input: object, peeked: unknown, state: State): Values | typeof FAIL | undefined {
    for (const member of withDelegates(def.members).filter(hasFields)) {
      const read = attributeReaderFor(input, member.config, mode, state)
      if (read === readProperty && peeked !== undefined && !(key in Object.prototype)) return { [key]: peeked }
      if (read) return readAttributes(input, read, [{ keys }], state)
    }
    return undefined
  }

  function parserOf(tag: Primitive | Def): Parse {
    const { parse } = parserFor(isObject(tag) ? tag : (members.get(tag) as Def), mode)
    // Under the wrong tag, one member's secret is another's unknown key or wrong value.
    const guarded = holdsSecrets(def) ? concealing(parse) : parse
    parsers.set(tag, guarded)
    return guarded
  }

  const dispatch: Dispatch = (input, peeked, state, depth) => {
    const given = tagOf(input, peeked, state)
    const known = parsers.get(given)
    if (known) return known(input, state, depth)
    if (given === FAIL) return FAIL
    if (input === null && nullMember) return parserFor(nullMember, mode).parse(input, state, depth)
    const tag = convertTag(given, mode.isStrict ? 'strict' : 'lax')
    const found = tag instanceof Fault ? (given === NOT_AN_OBJECT ? undefined : fallback) : tag
    if (found === undefined) return report(state, refusal(given, name, keys, tags), input, def)
    return (parsers.get(found) ?? parserOf(found))(input, state, depth)
  }
  foresee(() => [...tags, fallback].map((tag) => tag !== undefined && parserOf(tag)))
  const parse: Parse = (input, state, depth) => dispatch(input, peek(input, key), state, depth)
  if (!mode.isCompiled || key in Object.prototype || tags.length > MAX_CASES) return { parse }
  return { parse: emitSwitch(key, new Map(tags.map((tag) => [tag, parserOf(tag)])), dispatch) ?? parse }
}

function refusal(tag: unknown, name: string, keys: readonly string[], tags: readonly Primitive[]): Fault {
  if (tag === NOT_AN_OBJECT) return fault('model_attributes_type', 'Expected an object')
  const discriminator = keys[0] as string
  const expectedTags = quoteChoices(tags)
  const key = quote(discriminator)
  const params = withPydanticNote(tag === undefined ? { discriminator } : { discriminator, expectedTags }, (input) => {
    // The tag is input, so it is given only where the issue shows it.
    const shown = isPlain(input) ? keys.map((key) => input[key]).find((value) => value !== undefined) : undefined
    const invalid = tag !== undefined && {
      ...(shown !== undefined &&
        !isObject(shown) && { tag: typeof shown === 'string' ? cut(shown, MAX_KEY_SHOWN) : pythonRepr(shown) }),
      expected_tags: tags.map(pythonRepr).join(', '),
    }
    return { ctx: { discriminator: [...new Set([name, ...keys])].map(pythonRepr).join(' | '), ...invalid } }
  })
  return tag === undefined
    ? fault('union_tag_not_found', `Expected the key ${key}, set to ${expectedTags}`, params)
    : fault('union_tag_invalid', `Expected ${key} to be ${expectedTags}`, params)
}
