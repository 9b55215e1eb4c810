import { getOwn, isObject, isPlain, modelOf } from '../def/classify'
import type { Def, Primitive, UnionDef, Values } from '../def/def'
import { hasFields, withDelegates } from '../def/traverse'
import { Fault, fault } from '../errors/issue'
import { quote, quoteChoices } from '../errors/quote'
import { tagsOf } from '../fields/tags'
import { choiceRule } from '../rules/choice'
import { attributeReaderFor } from './attributes'
import { isForm, readForm } from './form'
import { BY_NAME, type Mode, STRICT } from './mode'
import { type Parse, type Parser, parserFor } from './parser'
import { report, type State } from './state'

/** A union whose members are told apart by one field, so that only one of them is tried. */
export function taggedUnionParser(def: UnionDef, mode: Mode): Parser {
  let parse: Parse | undefined
  // Built on first use, as a member may be a lazy reference to the model that holds this union.
  return {
    parse(input, state, depth) {
      parse ??= dispatcher(def, mode)
      return parse(input, state, depth)
    },
  }
}

function dispatcher(def: UnionDef, mode: Mode): Parse {
  const { name, fields, members } = tagsOf(def)
  const keys = mode & BY_NAME ? [name] : [...new Set(fields.flatMap((field) => field.inputKeys))]
  const discriminator = keys[0] as string
  const tags = [...members.keys()]
  const convertTag = choiceRule(tags, 'enum')
  const parsers = new Map<unknown, Parse>()
  const NOT_AN_OBJECT = {}

  function firstOf(read: (key: string) => unknown): unknown {
    for (const key of keys) {
      const tag = read(key)
      if (tag !== undefined) return tag
    }
    return undefined
  }

  function tagOf(input: unknown, state: State): unknown {
    if (isPlain(input)) return getOwn(input, discriminator) ?? firstOf((key) => getOwn(input, key))
    if (isForm(input))
      return tagOf(
        readForm(input, () => undefined, false),
        state,
      )
    if (!isObject(input)) return NOT_AN_OBJECT
    const own = modelOf(input)
    if (own) return own.root ? tagOf((input as Values).root, state) : (input as Values)[name]
    for (const member of withDelegates(def.members).filter(hasFields)) {
      const read = attributeReaderFor(input, member.config, mode, state)
      if (read) return firstOf((key) => read(input, key))
    }
    return NOT_AN_OBJECT
  }

  function refusal(tag: unknown): Fault {
    if (tag === NOT_AN_OBJECT) return fault('model_attributes_type', 'Expected an object')
    const expectedTags = quoteChoices(tags)
    if (tag === undefined) {
      return fault('union_tag_not_found', `Expected the key ${quote(discriminator)}, set to ${expectedTags}`, {
        discriminator,
      })
    }
    return fault('union_tag_invalid', `Expected ${quote(discriminator)} to be ${expectedTags}`, {
      discriminator,
      expectedTags,
    })
  }

  return (input, state, depth) => {
    const given = tagOf(input, state)
    let parse = parsers.get(given)
    if (!parse) {
      const tag = convertTag(given, mode & STRICT ? 'strict' : 'lax')
      if (tag instanceof Fault) return report(state, refusal(given), input, def)
      parse = parserFor(members.get(tag as Primitive) as Def, mode).parse
      parsers.set(tag, parse)
    }
    return parse(input, state, depth)
  }
}
