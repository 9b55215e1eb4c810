import { classify, isObject, isPlain, modelOf, setOwn, type ValueClass } from '../def/classify'
import type { Encoding } from '../def/config'
import type { EncodeContext } from '../def/context'
import type { Def, FieldedDef, ModelDef, Values } from '../def/def'
import { hasFields, isRoot, isWrapper } from '../def/kinds'
import { memoize } from '../def/memoize'
import { AS_SECRET } from '../def/symbols'
import { entryDefs, itemDef, memberFor } from '../def/traverse'
import { recheck } from '../engine/entry'
import { parts } from '../engine/parts'
import { MASK } from '../instance/mask'
import { extraKeys } from '../instance/own-values'
import type { Secret } from '../instance/secret'
import { secretContent } from '../instance/typed-value'
import { quote } from '../issues/quote'
import { attempt, fail, isRefusal } from '../issues/refusal'
import { sendable } from '../issues/sendable'
import { ValidationError } from '../issues/validation-error'
import { type Field, fieldsOf } from '../kinds/object/fields'
import { declaredParts } from './declared-parts'
import type { DumpFields } from './emit'
import { jsonScalar } from './json-scalars'
import { nestValues } from './nested-values'
import { addDeclared, addOwnTypes, type Filter, narrow } from './selection'
import { encodingFor, refuse, scopeInside, type Walk } from './walk'

/**
 * The one walker. The value decides what is written, so that one of the wrong type is still written as what it is.
 * The declared type adds what the value cannot know: selections, `.encode`, secrecy, and which fields may be shown.
 * `used` is the encoder that has just made this value, and must not get it back. A scalar that it made meets no other.
 */
export function walkValue(
  declared: Def | undefined,
  given: unknown,
  outer: Filter | undefined,
  walk: Walk,
  used?: Encoding,
): unknown {
  const isJson = walk.form === 'json'
  let def = (walk.parts && (!declared || declared.kind === 'unknown') && walk.parts.get(given)) || declared
  let filter = addDeclared(outer, def)
  if (given === undefined) return undefined
  while (def) {
    if (def.kind === 'nullable' && given === null) return null
    if (def.kind === 'encode' && isJson) return walkEncoded(def, def.inner, given, filter, walk)
    if (def.kind === 'json' && isJson) {
      return (walk.stringify ?? JSON.stringify)(walkValue(def.content, given, filter, walk))
    }
    if (isWrapper(def)) {
      def = def.inner
      continue
    }
    if (def.kind === 'lazy') def = def.get()
    else if (def.kind === 'json') def = def.content
    else if (def.kind === 'union') def = memberFor(def, given, walk)
    else break
    filter = addDeclared(filter, def)
  }
  const value = def?.kind === 'secret' ? def[AS_SECRET](given) : given
  const sort = classify(value)
  if (isJson) {
    // The model that is being written is written whole, even where its class has an encoder.
    const isFinal = sort === 'model' ? walk.depth === 0 : used && !isObject(value)
    const encoding = isFinal ? undefined : encodingFor(value, walk.scope)
    if (encoding && encoding !== used) return walkEncoded(encoding, def, value, filter, walk)
  }
  if (def?.kind === 'custom' && def.is(value)) {
    if (!isJson) return walk.form === 'log' && def.mask ? masked(def.mask, value) : copyOf(def, value, walk)
    return walkEncoded({ encode: def.encode, wire: def.from }, undefined, value, filter, walk, true)
  }
  return walkBySort(sort, def, value, filter, walk)
}

/** A dump shares nothing with the value. A log may. */
function copyOf(def: Def | undefined, value: unknown, { copy }: Walk): unknown {
  return copy ? copy(def, value) : value
}

/** What a log shows of a value whose type masks it in issues. One with nothing to hide is shown as it is. */
function masked(mask: (input: unknown) => unknown, value: unknown): unknown {
  const shown = mask(value) ?? MASK
  return typeof shown === 'string' && shown === (value as object).toString?.() ? value : shown
}

function walkBySort(
  sort: ValueClass,
  def: Def | undefined,
  value: unknown,
  filter: Filter | undefined,
  walk: Walk,
): unknown {
  const isJson = walk.form === 'json'
  switch (sort) {
    case 'string':
    case 'boolean':
    case 'null':
      return value
    case 'secret': {
      if (!walk.revealSecrets) return isJson ? MASK : value
      return walkValue(secretContent(def), (value as Secret<unknown>).reveal(), filter, walk)
    }
    case 'model': {
      if (walk.form === 'log' && !filter && !(modelOf(value as object) as ModelDef).style.create) return value
      const own = modelOf(value as object) as ModelDef
      const isDeclared =
        def?.kind === 'model' && value instanceof def.class
          ? !walk.subclassFields || own.class === def.class
          : keyedByFields(def) && !own.root
      return walkFields(isDeclared ? (def as FieldedDef) : own, value as object, filter, walk)
    }
    case 'plain':
      if (def && hasFields(def)) return walkFields(def, value as object, filter, walk)
      if (isJson && typeof (value as Values).toJSON === 'function') break
      return walkEntries(def, Object.entries(value as object), false, filter, walk)
    case 'map':
      return walkEntries(def, value as Map<unknown, unknown>, !isJson, filter, walk)
    case 'array':
      return walkItems(def, value as unknown[], filter, walk)
    case 'set': {
      const items = walkItems(def, [...(value as Set<unknown>)], filter, walk)
      return isJson ? items : new Set(items)
    }
    case 'instance':
      // Such as an ORM row that was put where a model belongs: only the declared fields may leave.
      if (def && hasFields(def)) return walkFields(def, value as object, filter, walk)
  }
  if (!isJson) return copyOf(undefined, value, walk)
  const scalar = jsonScalar(sort, value, def, walk)
  return scalar === undefined ? walkForeign(value, filter, walk) : scalar
}

/** The def, if its values are objects of named fields. A list or a Map in the place of one holds no more than those. */
function keyedByFields(def: Def | undefined): FieldedDef | undefined {
  return def?.kind === 'object' || (def?.kind === 'model' && !def.root) ? def : undefined
}

function enter(walk: Walk): void {
  if (walk.depth++ >= walk.maxDepth)
    refuse(
      walk,
      `the value refers to itself, or is nested more than ${walk.maxDepth} levels deep. If it is only deep, raise maxDepth.`,
    )
}

function walkPart(
  key: string | number,
  def: Def | undefined,
  value: unknown,
  filter: Filter | undefined,
  walk: Walk,
): unknown {
  walk.path.push(key)
  const result = walkValue(def, value, filter, walk)
  walk.path.pop()
  return result
}

/** Writes what a callback makes of a value. A custom type's scalar is final, even if `from` has a form of its own. */
function walkEncoded(
  encoding: Encoding,
  def: Def | undefined,
  value: unknown,
  filter: Filter | undefined,
  walk: Walk,
  isFinal = false,
): unknown {
  const ctx: EncodeContext = { context: walk.context, json: walk.scope.json, fail }
  const result = attempt(encoding.encode, value, ctx)
  if (isRefusal(result)) refuse(walk, result.message, result.cause)
  if (isFinal && !isObject(result))
    return result === undefined ? result : walkBySort(classify(result), undefined, result, filter, walk)
  // Two encoders can hand a value back and forth for ever, but one that gives a scalar adds no level.
  const isNested = isObject(result)
    ? !Array.isArray(result) && classify(result) !== 'plain'
    : typeof result === 'function' || typeof result === 'symbol'
  if (isNested) enter(walk)
  const outer = walk.parts
  if (def && isObject(result)) walk.parts = declaredParts(def, value, walk)
  const written = walkValue(encoding.wire, result, filter, walk, encoding)
  walk.parts = outer
  if (isNested) walk.depth--
  return written
}

/** A value with no built-in JSON form has its own `toJSON`, then the call's `fallback`. */
function walkForeign(value: unknown, filter: Filter | undefined, walk: Walk): unknown {
  const { toJSON } = value as { toJSON?: () => unknown }
  const encode = typeof toJSON === 'function' ? () => withoutToJson(toJSON.call(value), value) : walk.fallback
  if (encode) return walkEncoded({ encode }, undefined, value, filter, walk)
  return refuse(
    walk,
    `${typeof value === 'symbol' ? 'a symbol' : quote(value)} has no JSON form. Give it an encoder, or the call a fallback.`,
  )
}

/** As in `JSON.stringify`, a `toJSON` that gives its own object, or a copy of it, is not asked again. */
function withoutToJson(result: unknown, value: unknown): unknown {
  if ((result !== value && !isPlain(result)) || typeof (result as Values).toJSON !== 'function') return result
  const { toJSON: _, ...rest } = result as Values
  return rest
}

function walkItems(def: Def | undefined, items: readonly unknown[], filter: Filter | undefined, walk: Walk): unknown[] {
  enter(walk)
  const result: unknown[] = []
  for (let index = 0; index < items.length; index++) {
    const inner = narrow(filter, index, items.length)
    if (inner === false) continue
    const item = walkPart(index, itemDef(def, index) ?? keyedByFields(def), items[index], inner, walk)
    result.push(item === undefined && walk.form === 'json' ? null : item)
  }
  walk.depth--
  return result
}

function walkEntries(
  def: Def | undefined,
  entries: Iterable<[unknown, unknown]>,
  asMap: boolean,
  filter: Filter | undefined,
  walk: Walk,
): unknown {
  enter(walk)
  const types = entryDefs(def)
  const object: Values = {}
  const map = new Map<unknown, unknown>()
  for (const [given, item] of entries) {
    const name = isObject(given) ? quote(given) : String(given)
    const inner = narrow(filter, name)
    if (inner === false) continue
    const key = typeof given === 'string' && def?.kind !== 'map' ? given : walkKey(name, types.key, given, walk)
    const value = walkPart(name, types.value ?? keyedByFields(def), item, inner, walk)
    if (asMap) map.set(key, value)
    else if (isObject(key)) refuse(walk, `${name} cannot be a JSON key. Give it an encoder that writes text.`)
    else if (Object.hasOwn(object, String(key))) refuse(walk, `two keys are both written as ${quote(String(key))}.`)
    else if (value !== undefined) setOwn(object, String(key), value)
  }
  walk.depth--
  return asMap ? map : object
}

/** A key is text, so it can say any number, whatever the options make of values. */
function walkKey(name: string, def: Def | undefined, key: unknown, walk: Walk): unknown {
  const { scope } = walk
  if (typeof key !== 'string') walk.scope = { ...scope, json: { ...scope.json, bigint: 'string', infNan: 'string' } }
  const written = walkPart(name, def, key, undefined, walk)
  walk.scope = scope
  return written
}

// By name, and by alias.
const EMITTERS = /* @__PURE__ */ [false, true].map((byAlias) => {
  let emitFields: ((def: FieldedDef) => DumpFields | false) | undefined
  return memoize((def: FieldedDef) => {
    let uses = 0
    let generated: DumpFields | false | undefined
    return () => {
      emitFields ??= parts.compiler?.fieldsEmitter(walkValue, byAlias)
      generated ??= parts.compiler?.shouldCompile(uses++) && emitFields?.(def)
      return generated
    }
  })
})

function walkFields(def: FieldedDef, instance: object, filter: Filter | undefined, walk: Walk): unknown {
  const { stored, computed, nested } = fieldsOf(def)
  const own = modelOf(instance)
  // Written as its base or as another type, an instance still keeps back what its own class excludes.
  const actual = def.kind === 'model' && own?.class === def.class ? undefined : own
  const outer = walk.scope
  if (def.config.validateOnDump && !outer.isValidated) validateAt(actual ?? def, instance, walk)
  walk.scope = scopeInside(def, outer, walk)
  enter(walk)
  let result: unknown = {}

  function write(name: string, field: Field | undefined): void {
    const redeclared = actual && fieldsOf(actual).byName.get(name)
    let inner = !field?.excluded && !redeclared?.excluded && narrow(filter, name)
    if (inner === false) return
    if (redeclared && actual.fields[name] !== def.fields[name]) inner = addOwnTypes(inner, [redeclared.def])
    const value = (instance as Values)[name]
    if (value === undefined || walk.omits?.(value, field, instance)) return
    const written = walkPart(name, field?.def ?? fieldsOf(def).extras, value, inner, walk)
    if (written !== undefined) setOwn(result as Values, field && walk.byAlias ? field.outputKey : name, written)
  }

  if (isRoot(def)) {
    // On the wire a root model is what it holds, so it takes no level of the limit from its parts.
    const levels = isObject((instance as Values).root) && classify((instance as Values).root) !== 'model' ? 1 : 0
    walk.depth -= levels
    result = walkValue(stored[0]?.def, (instance as Values).root, filter, walk)
    walk.depth += levels
  } else {
    const isPlainly = !filter && !actual && !walk.parts && walk.form !== 'log' && walk.scope.encoders.length === 0
    const generated = isPlainly && EMITTERS[Number(walk.byAlias)]?.(def)()
    if (generated) result = generated(instance, walk)
    else for (const field of stored) write(field.name, field)
    // A subclass's own fields are no extras of its base.
    const extras = !actual ? extraKeys(def, instance) : def.config.extra === 'allow' ? extraKeys(actual, instance) : []
    for (const key of extras) if (!stored.some((field) => field.outputKey === key)) write(key, undefined)
    if (!walk.excludeComputed) for (const field of computed) write(field.name, field)
    if (walk.byAlias && nested.length > 0) result = nestValues(def, result as Values)
  }
  walk.depth--
  walk.scope = outer
  return result
}

function validateAt(def: FieldedDef, instance: object, walk: Walk): void {
  try {
    recheck(def, instance, { context: walk.context })
  } catch (error) {
    if (!(error instanceof ValidationError) || walk.path.length === 0) throw error
    throw new ValidationError(
      error.issues.map((issue) => sendable({ ...issue, path: [...walk.path, ...issue.path] })),
      error,
    )
  }
}
