import type { Def, FieldedDef, Values } from '../def/def'
import { hasFields, isRoot, isWrapper } from '../def/kinds'
import { memoize } from '../def/memoize'
import { mayBeUnset } from '../def/traits'
import { allOf, type Code, join, js, local } from '../engine/code'
import { compile } from '../engine/compile'
import { emitHasPrototype, emitObject } from '../engine/object-code'
import { keepsExtras } from '../instance/defaults-record'
import { isHidden } from '../issues/redact'
import { type Field, fieldsOf } from '../kinds/object/fields'
import type { Walk } from './walk'

/** Dumps one value of a known type. */
type Dump = (value: unknown, walk: Walk) => unknown

/** Dumps the stored fields of an object. */
export type DumpFields = (instance: object, walk: Walk) => Values

/** Dumps any value by the walker. Generated code leaves to it whatever is not exactly as declared. */
type Fallback = (def: Def, value: unknown, filter: undefined, walk: Walk) => unknown

/**
 * Makes the function that generates a model's loop over its fields. That code serves `dump`, `toJsonValue` and
 * `JSON.stringify` alike, wherever no selection and no encoder is in force.
 */
export function fieldsEmitter(fallback: Fallback, byAlias: boolean): (def: FieldedDef) => DumpFields | false {
  const emitFields = memoize((def: FieldedDef): DumpFields | false => {
    const fields = fieldsOf(def).stored.filter((field) => !field.excluded)
    const members = fields.map(({ name, outputKey, presence }, index) => ({
      key: byAlias ? outputKey : name,
      value: local(index),
      isOptional: presence === 'optional',
    }))
    const areAllThere = allOf(
      js`true`,
      ...members.map(({ value, isOptional }) => !isOptional && js`${value} !== undefined`),
    )
    const dump = compile<DumpFields>(
      `dump ${def.name}`,
      js`return function dumpFields(object, walk) {
${join(fields.map((field, index) => emitField(field, local(index))))}
  if (${areAllThere}) { ${emitObject(js`result`, members)} return result; }
  ${emitObject(
    js`result`,
    members.map((member) => ({ ...member, isOptional: true })),
  )} return result;
}`,
    )
    return dump ?? false
  })

  function emitField(field: Field, value: Code): Code {
    const isOmitted = js`walk.omits?.(${value}, ${field}, object)`
    const isFinal = emitIsFinal(plainTypeOf(field.def), value)
    const dump = js`{ walk.path.push(${field.name}); ${value} = ${dumperOf(field.def)}(${value}, walk); walk.path.pop(); }`
    // Only a default or a null can be omitted, so any other scalar is spared the question.
    const unlessFinal = js`if (!(${isFinal}))`
    return js`  let ${value} = object[${field.name}];
  ${mayBeUnset(field) ? js`` : unlessFinal} if (${value} === undefined || ${isOmitted}) ${value} = undefined; else ${mayBeUnset(field) ? unlessFinal : js``} ${dump}`
  }

  function dumperOf(declared: Def): Dump {
    const def = plainTypeOf(declared)
    const otherwise: Dump = (value, walk) => fallback(declared, value, undefined, walk)
    if (!def || !(def.kind === 'array' || (hasFields(def) && writesOnlyFields(def)))) return otherwise
    if (def.kind !== 'array' && !emitFields(def)) return otherwise
    const [isUsual, dumpParts] =
      def.kind === 'array'
        ? [js`Array.isArray(value)`, emitItems(def.item)]
        : [
            js`${emitHasPrototype(js`value`, def.kind === 'model' ? def.class.prototype : Object.prototype)} && !${keepsExtras}(value)`,
            js`const result = ${emitFields(def)}(value, walk);`,
          ]
    const dump = compile<Dump>(
      `dump ${def.kind}`,
      js`return function dumpPart(value, walk) {
  if (!(${isUsual}) || walk.depth >= walk.maxDepth) return ${otherwise}(value, walk);
  walk.depth++;
  ${dumpParts}
  walk.depth--;
  return result;
}`,
    )
    return dump ?? otherwise
  }

  function emitItems(item: Def): Code {
    return js`const result = [...value];
  for (let index = 0; index < result.length; index++) {
    const item = result[index];
    if (${emitIsFinal(plainTypeOf(item), js`item`)}) continue;
    walk.path.push(index);
    const dumped = ${dumperOf(item)}(item, walk);
    result[index] = dumped === undefined && walk.form === "json" ? null : dumped;
    walk.path.pop();
  }`
  }
  return emitFields
}

/** A type without its modifiers. It is undefined if one of them has a say in how the value is written. */
function plainTypeOf(def: Def): Def | undefined {
  if (def.kind === 'encode' || isHidden(def)) return undefined
  return isWrapper(def) ? plainTypeOf(def.inner) : def
}

function writesOnlyFields(def: FieldedDef): boolean {
  const { encoders, json, validateOnDump, extra, computed } = def.config
  return !(
    encoders ||
    json ||
    validateOnDump ||
    computed ||
    extra === 'allow' ||
    isRoot(def) ||
    fieldsOf(def).nested.length > 0
  )
}

/** A condition under which a value is its own dump. */
function emitIsFinal(def: Def | undefined, value: Code): Code {
  const sample = def?.kind === 'literal' || def?.kind === 'enum' ? typeof def.values[0] : def?.kind
  if (sample === 'string' || sample === 'uuid') return js`typeof ${value} === "string"`
  if (sample === 'boolean') return js`typeof ${value} === "boolean"`
  return sample === 'int' || sample === 'number' ? js`Number.isFinite(${value}) && !Object.is(${value}, -0)` : js`false`
}
