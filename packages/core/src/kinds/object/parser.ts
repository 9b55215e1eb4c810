import { classify, isObject, isPlain } from '../../def/classify'
import type { FieldedDef, ModelDef, Values } from '../../def/def'
import { runHook } from '../../engine/callbacks'
import { fieldMode, type Mode, withSetting } from '../../engine/mode'
import { type Parse, type Parser, parserFor } from '../../engine/parser'
import { COERCED, FAIL, report, type State } from '../../engine/state'
import { concealingIf } from '../../issues/conceal'
import { Fault, fault } from '../../issues/issue'
import { withMessages } from '../../issues/messages'
import { holdsSecrets } from '../../issues/redact'
import { assemblyOf } from './assembly'
import { fieldsParser } from './emit'
import { attributeReaderFor, readAttributes } from './inputs/attributes'
import { isForm, readForm } from './inputs/form'
import { parseInstance, rechecker } from './inputs/instances'
import { rootParser } from './inputs/root'
import { type Slot, slotsOf } from './slots'

/** A model or a `t.object`: everything that comes before the loop over its fields. */
export function modelParser(def: FieldedDef, mode: Mode): Parser {
  // A default is spared the checks of its field, but no instance is built past those of its own class.
  if (def.kind === 'model' && mode.isUnchecked && !mode.isRecheck)
    return parserFor(def, withSetting(mode, 'isUnchecked', false))
  const { config } = def
  const slots = slotsOf(def, mode)
  const assembly = assemblyOf(def, slots, mode)
  const isInstance = (input: unknown): input is object =>
    def.kind === 'model' && !mode.inConstructor && input instanceof def.class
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

  if (mode.isRecheck) return { parse: withMessages(config, def.kind === 'model' ? rechecker(def, body, mode) : body) }
  const prepare = mode.isUnchecked ? undefined : config.prepare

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
    return readForm(input, typeOfKey, Boolean(mode.emptyAsAbsent || def.config.emptyAsAbsent))
  }
  const keyOf = (name: string): string => slots.find((slot) => slot.name === name)?.keys[0] ?? name
  const isStrict = mode.isStrict || fieldMode(mode, def.config).isStrict
  const styled = def.kind === 'model' && !isStrict ? def.style.readInput?.(def, input, keyOf) : undefined
  if (styled instanceof Fault) return report(state, styled, input, def)
  const read = styled ? undefined : attributeReaderFor(input, def.config, mode, state)
  if (styled || read) state.coercion |= COERCED
  return read ? readAttributes(input, read, slots, state) : styled
}
