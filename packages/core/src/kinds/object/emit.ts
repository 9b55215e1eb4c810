import { isObject } from '../../def/classify'
import type { FieldedDef, Values } from '../../def/def'
import { MAX_DEPTH } from '../../def/limits'
import { type Code, join, js, local } from '../../engine/code'
import { compile } from '../../engine/compile'
import type { Mode } from '../../engine/mode'
import { call, type Parse, type Parser, unlessGuarded } from '../../engine/parser'
import { FAIL, locate, reportTooDeep } from '../../engine/state'
import { recordDefaults } from '../../instance/defaults-record'
import type { Assembly } from './assembly'
import { builderOf, builders, eachLocal } from './builders'
import type { Slot } from './slots'

/** The loop over the fields of an ordinary object. Any other input goes to `foreign`. */
export function fieldsParser(
  def: FieldedDef,
  slots: readonly Slot[],
  assembly: Assembly,
  foreign: Parse,
  mode: Mode,
): Parser {
  if (mode.isCompiled) return generateFields(def, slots, assembly, foreign, mode)
  return { parse: loopOver(slots, assembly, foreign) }
}

function loopOver(slots: readonly Slot[], { shortcut, finish }: Assembly, foreign: Parse): Parse {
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
      let value = slot.read(source)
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

/**
 * `parseFields` takes any input. Where the result can be built on the spot, two smaller functions take the usual one:
 * `parseUsual` tests the scalars up front, and `parseQuickly` tests every field so.
 */
function generateFields(
  def: FieldedDef,
  slots: readonly Slot[],
  { shortcut, finish }: Assembly,
  foreign: Parse,
  mode: Mode,
): Parser {
  const locals = eachLocal(slots)
  // Reading a property first tells the optimiser the input's shape, and with it the prototype.
  const isForeign = js`typeof input !== "object" || input === null
    || (input.constructor, Object.getPrototypeOf(input)) !== Object.prototype`
  const parseEach = (skips?: (slot: Slot) => boolean): Code => js`const next = depth + 1, start = state.issues.length;
  let from = start, defaults;
${join(slots.map((slot, index) => !skips?.(slot) && fieldCode(slot, local(index), mode)))}
  ${shortcut ? js`if (from !== start) return ${FAIL};` : js``}`
  const build = join(
    [
      js`const instance = ${builderOf(shortcut?.prototype)}(${locals});`,
      slots.some((slot) => slot.default) && js`if (defaults !== undefined) ${recordDefaults}(instance, defaults);`,
      shortcut?.seal && js`${shortcut.seal}(instance);`,
      js`return instance;`,
    ],
    js` `,
  )
  const isUnusual = (isTested: (slot: Slot) => boolean): Code =>
    join(
      [
        isForeign,
        !shortcut?.blueprint.isInert && js`!${shortcut?.blueprint}.isInert`,
        ...slots.map((slot, index) => isTested(slot) && js`!${testCode(slot, local(index))}`),
      ],
      js`\n    || `,
    )
  const buildsOnTheSpot = shortcut && !mode.inUnion && slots.length > 0
  // Freezing may run into a cycle, and only a full parse makes an issue of that.
  const canBeQuick = buildsOnTheSpot && !shortcut.seal && slots.every(isQuick)

  // With the scalars' failures left to parseFields, a small model's parser can be inlined. That saves a fifth of its time.
  const usual = js`function parseUsual(input, state, depth) {
  var ${locals};
  if (depth >= state.maxDepth || ${isUnusual(isGuarded)}) return parseFields(input, state, depth);
  ${parseEach(isGuarded)}
  ${build}
}`
  const quickly = (): Code => js`function parseQuickly(input, depth) {
  var ${locals};
  if (depth >= ${MAX_DEPTH} || ${isUnusual(isQuick)}) return undefined;
  ${build}
}`
  return compile(
    def.name,
    js`${builders(slots, shortcut?.prototype)}
function parseFields(input, state, depth) {
  if (${isForeign}) return ${foreign}(input, state, depth);
  if (depth >= state.maxDepth) return ${reportTooDeep}(state);
  ${parseEach()}
  ${shortcut ? js`if (${shortcut.blueprint}.isInert) { ${build} }` : js``}
  return ${finish}(input, toValues(${locals}), defaults, state, start);
}
return {
  parse: ${buildsOnTheSpot && slots.some(isGuarded) ? usual : js`parseFields`},
  quick: ${canBeQuick ? quickly() : js`undefined`},
};`,
  )
}

function isGuarded(slot: Slot): boolean {
  return slot.parser.guard !== undefined && slot.isDirect && !slot.default
}

function isQuick(slot: Slot): boolean {
  return (slot.parser.guard ?? slot.parser.quick) !== undefined && slot.isDirect && !slot.default
}

/** A condition that reads a field, and holds if its variable then has the field's value. */
function testCode({ parser: { guard, quick }, keys, absent }: Slot, value: Code): Code {
  const test = guard?.(value) ?? js`(${value} = ${quick}(${value}, depth + 1)) !== undefined`
  return js`(${value} = input[${keys[0]}], ${absent ? js`` : js`${value} === undefined || `}${test})`
}

function fieldCode(slot: Slot, value: Code, mode: Mode): Code {
  const { parser, absent, default: source, keys, name } = slot
  const path = keys.length === 1 ? js`${slot.pathIn({})}` : js`${slot}.pathIn(input)`
  const whenAbsent = source?.constant
    ? js`(defaults ??= {})[${name}] = ${source.constant.value}`
    : source
      ? js`(${value} = ${absent}(undefined, state, next), (defaults ??= {})[${name}] = ${source.baseline}(${value}), ${value})`
      : absent
        ? js`${absent}(undefined, state, next)`
        : js`undefined`
  const parse = js`if ((${value} = ${value} === undefined ? ${whenAbsent} : ${call(parser, value)}) === ${FAIL} && (from = ${locate}(state, from, ${path})) < 0) return ${FAIL};`
  return js`  var ${value} = ${slot.isDirect ? js`input[${keys[0]}]` : js`${slot}.read(input)`};${mode.inUnion ? js` if (${value} !== undefined) state.supplied++;` : js``}
  ${unlessGuarded(parser, value, parse)}`
}
