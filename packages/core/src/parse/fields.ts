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
  const { shortcut, finish } = assembly
  return (input, state, depth) => {
    if (!isObject(input) || Object.getPrototypeOf(input) !== Object.prototype) return foreign(input, state, depth)
    if (depth >= state.maxDepth) return reportTooDeep(state)
    const source = input as Values
    const start = state.issues.length
    let from = start
    const isDirect = shortcut?.prototype !== undefined && shortcut.blueprint.isInert
    const values: Values = isDirect ? Object.create(shortcut.prototype) : {}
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
    if (!isDirect) return finish(source, values, defaults, state, start)
    if (from !== start) return FAIL
    if (defaults) recordDefaults(values, defaults)
    shortcut.seal?.(values)
    return values
  }
}

function generateFields(
  def: FieldedDef,
  slots: readonly Slot[],
  { shortcut, finish }: Assembly,
  foreign: Parse,
  mode: Mode,
): Parse {
  const locals = join(
    slots.map((_, index) => local(index)),
    js`, `,
  )
  // Reading a property first tells the optimiser the input's shape, and with it the prototype.
  const isForeign = js`typeof input !== "object" || input === null
    || (input.constructor, Object.getPrototypeOf(input)) !== Object.prototype`
  const parseEach = (skips?: (slot: Slot) => boolean): Code => js`const next = depth + 1, start = state.issues.length;
  let from = start, defaults;
${join(slots.map((slot, index) => !skips?.(slot) && fieldCode(slot, local(index), mode)))}
  ${shortcut ? js`if (from !== start) return ${FAIL};` : js``}`
  const build = join(
    [
      shortcut?.prototype ? js`const instance = new Instance(${locals});` : js`const instance = toValues(${locals});`,
      slots.some((slot) => slot.default) && js`if (defaults !== undefined) ${recordDefaults}(instance, defaults);`,
      shortcut?.seal && js`${shortcut.seal}(instance);`,
      js`return instance;`,
    ],
    js` `,
  )

  // With the scalars tested up front and their failures left to parseFields, a small model's parser can be inlined.
  // That saves a fifth of its time.
  const scalars = slots.flatMap((slot, index) => (isGuarded(slot) ? [{ slot, value: local(index) }] : []))
  const usual =
    shortcut &&
    !(mode & IN_UNION) &&
    scalars.length > 0 &&
    js`function parseUsual(input, state, depth) {
  ${join(
    scalars.map(({ value }) => js`let ${value};`),
    js` `,
  )}
  if (${isForeign} || depth >= state.maxDepth || !${shortcut.blueprint}.isInert
    || ${join(
      scalars.map(({ slot, value }) => js`!${guardCode(slot, value)}`),
      js`\n    || `,
    )}
  ) return parseFields(input, state, depth);
  ${parseEach(isGuarded)}
  ${build}
}`

  return compile(
    def.name,
    js`function toValues(${locals}) { ${valuesCode(slots)} }
${shortcut?.prototype ? js`function Instance(${locals}) { ${assignments(slots, js`this`, 0)} }\nInstance.prototype = ${shortcut.prototype};` : js``}
function parseFields(input, state, depth) {
  if (${isForeign}) return ${foreign}(input, state, depth);
  if (depth >= state.maxDepth) return ${reportTooDeep}(state);
  ${parseEach()}
  ${shortcut ? js`if (${shortcut.blueprint}.isInert) { ${build} }` : js``}
  return ${finish}(input, toValues(${locals}), defaults, state, start);
}
return ${usual || js`parseFields`};`,
  )
}

function isGuarded(slot: Slot): boolean {
  return slot.parser.guard !== undefined && !slot.read && !slot.default
}

/** A condition that reads a field, and holds if there is nothing more to do for it. */
function guardCode({ parser, keys, absent }: Slot, value: Code): Code {
  return js`(${value} = input[${keys[0]}], ${absent ? js`` : js`${value} === undefined || `}${parser.guard?.(value)})`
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
