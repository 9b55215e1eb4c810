import { type Code, join, js, local } from '../codegen/code'
import { compile } from '../codegen/compile'
import { isObject } from '../def/classify'
import type { FieldedDef, Values } from '../def/def'
import { recordDefaults } from '../values/defaults-record'
import type { Assembly } from './assembly'
import { COMPILED, IN_UNION, type Mode } from './mode'
import { call, type Parse, unlessGuarded } from './parser'
import type { Slot } from './slots'
import { FAIL, locate, reportTooDeep } from './state'

/** The loop over the fields of an ordinary object. Any other input goes to `foreign`. */
export function fieldsParser(
  def: FieldedDef,
  slots: readonly Slot[],
  assembly: Assembly,
  foreign: Parse,
  mode: Mode,
): Parse {
  if (mode & COMPILED) return generateFields(def, slots, assembly, foreign, mode)
  return (input, state, depth) => {
    if (!isObject(input) || Object.getPrototypeOf(input) !== Object.prototype) return foreign(input, state, depth)
    if (depth >= state.maxDepth) return reportTooDeep(state)
    const source = input as Values
    const start = state.issues.length
    let from = start
    const values: Values = {}
    let defaults: Values | undefined

    for (const slot of slots) {
      let value = slot.read ? slot.read(source) : source[slot.keys[0]]
      if (value !== undefined) {
        state.supplied++
        state.numbers?.visit(source, slot.keyIn(source))
        value = slot.parser.parse(value, state, depth + 1)
      } else if (slot.absent) {
        value = slot.absent(value, state, depth + 1)
        if (slot.default) {
          defaults ??= {}
          defaults[slot.name] = slot.default.baseline(value)
        }
      }
      if (value === FAIL) from = locate(state, from, slot.pathIn(source))
      if (from < 0) return FAIL
      if (value !== undefined || slot.field.presence === 'required') values[slot.name] = value
    }
    return assembly.finish(source, values, defaults, state, start)
  }
}

function generateFields(
  def: FieldedDef,
  slots: readonly Slot[],
  assembly: Assembly,
  foreign: Parse,
  mode: Mode,
): Parse {
  const { shortcut, finish } = assembly
  const locals = join(
    slots.map((_, index) => local(index)),
    js`, `,
  )
  const hasDefaults = slots.some((slot) => slot.default)
  const direct = js`{
    const instance = ${shortcut?.prototype ? js`new Instance(${locals})` : js`toValues(${locals})`};
    ${hasDefaults ? js`if (defaults !== undefined) ${recordDefaults}(instance, defaults);` : js``}${shortcut?.seal ? js`${shortcut.seal}(instance);` : js``}
    return instance;
  }`
  return compile(
    def.name,
    js`function toValues(${locals}) { ${valuesCode(slots)} }
${shortcut?.prototype ? js`function Instance(${locals}) { ${assignments(slots, js`this`, 0)} }\nInstance.prototype = ${shortcut.prototype};` : js``}
return function parseFields(input, state, depth) {
  // Reading a property first tells the optimiser the input's shape, and with it the prototype.
  if (typeof input !== "object" || input === null || (input.constructor, Object.getPrototypeOf(input)) !== Object.prototype) return ${foreign}(input, state, depth);
  if (depth >= state.maxDepth) return ${reportTooDeep}(state);
  const next = depth + 1, start = state.issues.length;
  let from = start, defaults;
${join(slots.map((slot, index) => fieldCode(slot, local(index), mode)))}
  ${shortcut ? js`if (from !== start) return ${FAIL};\n  if (${shortcut.blueprint}.isInert) ${direct}` : js``}
  return ${finish}(input, toValues(${locals}), defaults, state, start);
}`,
  )
}

function fieldCode(slot: Slot, value: Code, mode: Mode): Code {
  const { parser, absent, default: source, keys, name } = slot
  const path = keys.length === 1 ? js`${slot.pathIn({})}` : js`${slot.pathIn}(input)`
  const whenAbsent = source?.constant
    ? js`(defaults ??= {})[${name}] = ${source.constant.value}`
    : source
      ? js`(${value} = ${absent}(undefined, state, next), (defaults ??= {})[${name}] = ${source.baseline}(${value}), ${value})`
      : absent
        ? js`${absent}(undefined, state, next)`
        : js`undefined`
  const parse = js`if ((${value} = ${value} === undefined ? ${whenAbsent} : ${call(parser, value)}) === ${FAIL} && (from = ${locate}(state, from, ${path})) < 0) return ${FAIL};`
  return js`  let ${value} = ${slot.read ? js`${slot.read}(input)` : js`input[${keys[0]}]`};${mode & IN_UNION ? js` if (${value} !== undefined) state.supplied++;` : js``}
  ${unlessGuarded(parser, value, parse)}`
}

/** Sets the fields from index `first` on. One that may be absent gets no key when it is. */
function assignments(slots: readonly Slot[], target: Code, first: number): Code {
  const steps = slots.map(({ name, field }, index) => {
    const assign = js`${target}[${name}] = ${local(index)};`
    return field.presence === 'required' ? assign : js`if (${local(index)} !== undefined) ${assign}`
  })
  return join(steps.slice(first), js` `)
}

/** Builds a plain object. The leading required fields go in a literal, which is allocated in one step. */
function valuesCode(slots: readonly Slot[]): Code {
  const firstOptional = slots.findIndex(({ field }) => field.presence !== 'required')
  const leading = firstOptional === -1 ? slots : slots.slice(0, firstOptional)
  const literal = join(
    leading.map(({ name }, index) => js`${name}: ${local(index)}`),
    js`, `,
  )
  return js`const values = { ${literal} }; ${assignments(slots, js`values`, leading.length)} return values;`
}
