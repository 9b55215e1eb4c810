import { classify, isObject, isPlain } from '../def/classify'
import type { FieldedDef, ModelDef, Values } from '../def/def'
import { Fault, fault } from '../errors/issue'
import { anatomyOf } from '../values/anatomy'
import { clone, copyModel } from '../values/clone'
import { defaultsOf, replaceDefaults } from '../values/defaults-record'
import { ownValues } from '../values/own-values'
import { assemblyOf } from './assembly'
import { attributeReaderFor, readAttributes } from './attributes'
import { runHook } from './callbacks'
import { fieldsParser } from './fields'
import { isForm, readForm } from './form'
import { withMessages } from './messages'
import {
  EMPTY_AS_ABSENT,
  fieldMode,
  INIT,
  instancePolicyOf,
  type Mode,
  RECHECK,
  STRICT,
  UNCHECKED,
  VALUES_ONLY,
} from './mode'
import { type Parse, type Parser, parserFor } from './parser'
import { rootParser } from './root'
import { type Slot, slotsOf } from './slots'
import { COERCED, FAIL, report, type State } from './state'

// In a union, an instance of a member's class beats any reading of it as another member.
const INSTANCE_FIT = 1_000_000

/** A model or a `t.object`: everything that comes before the loop over its fields. */
export function modelParser(def: FieldedDef, mode: Mode): Parser {
  const { config } = def
  const slots = slotsOf(def, mode)
  const assembly = assemblyOf(def, slots, mode)
  const isInstance = (input: unknown): input is object =>
    def.kind === 'model' && !(mode & VALUES_ONLY) && input instanceof def.class
  const isRoot = def.kind === 'model' && def.root

  const foreign: Parse = (input, state, depth) => {
    if (isInstance(input)) return parseInstance(def as ModelDef, input, mode, state, depth)
    const source = isObject(input) ? toPlain(def, slots, input, mode, state) : undefined
    if (source === undefined) {
      const isOfAClass = ['instance', 'model'].includes(classify(input))
      const message = isOfAClass ? 'Expected a plain object, as fromAttributes is off' : 'Expected an object'
      return reportNotAModel(def, input, message, state)
    }
    return source === FAIL ? FAIL : body(source, state, depth)
  }
  const body = isRoot ? rootParser(slots[0] as Slot, assembly) : fieldsParser(def, slots, assembly, foreign, mode)

  if (mode & RECHECK) return { parse: withMessages(config, def.kind === 'model' ? rechecker(def, body, mode) : body) }
  const prepare = mode & UNCHECKED ? undefined : config.prepare
  if (!prepare && !isRoot) return { parse: withMessages(config, body) }

  const parse: Parse = (input, state, depth) => {
    if (isInstance(input)) return foreign(input, state, depth)
    if (!prepare) return body(input, state, depth)
    const isKeyed = !isRoot && (isForm(input) || Array.isArray(input))
    const source = (isKeyed && toPlain(def, slots, input, mode, state)) || input
    const prepared = source === FAIL ? FAIL : runHook(prepare, source, input, def, state)
    return prepared === FAIL ? FAIL : body(prepared, state, depth)
  }
  return { parse: withMessages(config, parse) }
}

function reportNotAModel(def: FieldedDef, input: unknown, message: string, state: State): typeof FAIL {
  const refusal =
    def.kind === 'model' ? fault('model_type', message, { className: def.name }) : fault('dict_type', message)
  return report(state, refusal, input, def)
}

/** Turns every other sort of object that a model takes into an ordinary one. */
function toPlain(
  def: FieldedDef,
  slots: readonly Slot[],
  input: object,
  mode: Mode,
  state: State,
): Values | typeof FAIL | undefined {
  if (isPlain(input)) return { ...input }
  if (isForm(input)) {
    const typeOfKey = (key: string) => slots.find((slot) => slot.keys.includes(key))?.field.def
    return readForm(input, typeOfKey, Boolean(mode & EMPTY_AS_ABSENT || def.config.emptyAsAbsent))
  }
  const keyOf = (name: string): string => slots.find((slot) => slot.name === name)?.keys[0] ?? name
  const isStrict = (mode | fieldMode(mode, def.config)) & STRICT
  const styled = def.kind === 'model' && !isStrict ? def.style.readInput?.(def, input, keyOf) : undefined
  if (styled instanceof Fault) return report(state, styled, input, def)
  const read = styled ? undefined : attributeReaderFor(input, def.config, mode, state)
  if (styled || read) state.coercion |= COERCED
  return read ? readAttributes(input, read, slots, state) : styled
}

function parseInstance(def: ModelDef, instance: object, mode: Mode, state: State, depth: number): unknown {
  const own = anatomyOf(def, instance).def as ModelDef
  // Anyone can make an instance of an adapted class, without validation.
  const policy = def.style.create ? (def.config.instances ?? 'revalidate') : instancePolicyOf(mode, def.config)
  state.supplied += INSTANCE_FIT
  if (policy === 'copy') return copyModel(own, instance)
  if (policy === 'deep-copy') return clone(def, instance)
  if (policy === 'keep' || (policy === 'revalidate-subclasses' && own === def)) return instance
  const values = ownValues(def, instance)
  // A subclass's own fields are not extras of the declared class.
  if (own !== def) for (const name of Object.keys(own.fields)) if (!Object.hasOwn(def.fields, name)) delete values[name]
  const result = parserFor(def, mode | INIT).parse(def.root ? values.root : values, state, depth)
  if (result !== FAIL) replaceDefaults(result as object, defaultsOf(instance))
  return result
}

/** Checks an instance by its own class, and gives it back as it is. */
function rechecker(def: ModelDef, body: Parse, mode: Mode): Parse {
  return (input, state, depth) => {
    if (!(input instanceof def.class)) return reportNotAModel(def, input, `Expected an instance of ${def.name}`, state)
    state.supplied += INSTANCE_FIT
    if (mode & UNCHECKED) return input
    const own = anatomyOf(def, input).def as ModelDef
    if (own !== def) return parserFor(own, mode).parse(input, state, depth)
    const values = ownValues(def, input)
    return body(def.root ? values.root : values, state, depth) === FAIL ? FAIL : input
  }
}
