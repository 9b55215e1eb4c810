import { classify, isObject, isPlain } from '../def/classify'
import type { FieldedDef, ModelDef, Values } from '../def/def'
import { Fault, fault } from '../errors/issue'
import { holdsSecrets } from '../fields/redact'
import { assemblyOf } from './assembly'
import { attributeReaderFor, readAttributes } from './attributes'
import { runHook } from './callbacks'
import { fieldsParser } from './fields'
import { isForm, readForm } from './form'
import { parseInstance, rechecker } from './instances'
import { concealingIf, withMessages } from './messages'
import { EMPTY_AS_ABSENT, fieldMode, type Mode, RECHECK, STRICT, UNCHECKED, VALUES_ONLY } from './mode'
import { type Parse, type Parser, parserFor } from './parser'
import { rootParser } from './root'
import { type Slot, slotsOf } from './slots'
import { COERCED, FAIL, report, type State } from './state'

/** A model or a `t.object`: everything that comes before the loop over its fields. */
export function modelParser(def: FieldedDef, mode: Mode): Parser {
  // A default is spared the checks of its field, but no instance is built past those of its own class.
  if (def.kind === 'model' && mode & UNCHECKED && !(mode & RECHECK)) return parserFor(def, mode & ~UNCHECKED)
  const { config } = def
  const slots = slotsOf(def, mode)
  const assembly = assemblyOf(def, slots, mode)
  const isInstance = (input: unknown): input is object =>
    def.kind === 'model' && !(mode & VALUES_ONLY) && input instanceof def.class
  const isRoot = def.kind === 'model' && def.root

  const foreign: Parse = (input, state, depth) => {
    if (isInstance(input)) return parseInstance(def as ModelDef, input, mode, state, depth)
    const source = isObject(input) ? toPlain(def, slots, input, mode, state) : undefined
    if (source === undefined) return report(state, notAModel(def, input), input, def)
    return source === FAIL ? FAIL : body(source, state, depth)
  }
  const { parse: body, quick }: Parser = isRoot
    ? { parse: rootParser(slots[0] as Slot, assembly) }
    : fieldsParser(def, slots, assembly, foreign, mode)

  if (mode & RECHECK) return { parse: withMessages(config, def.kind === 'model' ? rechecker(def, body, mode) : body) }
  const prepare = mode & UNCHECKED ? undefined : config.prepare

  const prepared: Parse = (input, state, depth) => {
    if (isInstance(input)) return foreign(input, state, depth)
    if (!prepare) return body(input, state, depth)
    const isKeyed = !isRoot && (isForm(input) || Array.isArray(input))
    const source = (isKeyed && toPlain(def, slots, input, mode, state)) || input
    const adjusted = source === FAIL ? FAIL : runHook(prepare, source, input, def, state)
    return adjusted === FAIL ? FAIL : body(adjusted, state, depth)
  }
  const parse = withMessages(config, prepare || isRoot ? prepared : body)
  const isPositional = def.kind === 'model' && def.style.readInput
  return {
    // With a positional value missing or added, a secret stands in the place of another field.
    parse: isPositional ? concealingIf((input) => Array.isArray(input) && holdsSecrets(def), parse) : parse,
    quick: prepare ? undefined : quick,
  }
}

function notAModel(def: FieldedDef, input: unknown): Fault {
  const isOfAClass = ['instance', 'model'].includes(classify(input))
  const message = isOfAClass ? 'Expected a plain object, as fromAttributes is off' : 'Expected an object'
  return def.kind === 'model' ? fault('model_type', message, { className: def.name }) : fault('dict_type', message)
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
