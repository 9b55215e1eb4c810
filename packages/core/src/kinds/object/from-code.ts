import { getOwn } from '../../def/classify'
import type { Def, FieldedDef, Values } from '../../def/def'
import { memoize } from '../../def/memoize'
import { tierFor } from '../../engine/entry'
import { INIT } from '../../engine/mode'
import type { Parse } from '../../engine/parser'
import { failureOf, type ParseResult, run } from '../../engine/run'
import { FAIL, newState } from '../../engine/state'
import { assemblyOf } from './assembly'
import { cachedSlots } from './update'

function resultOf(def: Def, parse: Parse, input: unknown, context: unknown): ParseResult<unknown> {
  const state = newState({ context })
  const data = run(parse, input, state)
  return data === FAIL ? failureOf(def, state) : { success: true, data }
}

/** Parses what a constructor would take for a field of this type. */
export function parseInit(def: Def, init: unknown, context?: unknown): ParseResult<unknown> {
  return resultOf(def, tierFor(def, INIT).parse, init, context)
}

const assemblerOf = memoize((def: FieldedDef): Parse => {
  const slots = cachedSlots(def, INIT)
  const { finish } = assemblyOf(def, slots, INIT)
  return (source, state) => {
    const values: Values = {}
    let defaults: Values | undefined
    for (const slot of slots) {
      const given = getOwn(source as Values, slot.name)
      const value = given === undefined ? slot.absent?.(given, state, 1) : given
      if (value === FAIL) return FAIL
      if (given === undefined && slot.default) defaults = { ...defaults, [slot.name]: slot.default.baseline(value) }
      if (value !== undefined) values[slot.name] = value
    }
    return finish(source as Values, values, defaults, state, 0)
  }
})

/** Builds a model or an object from values that are parsed already. It fills the defaults and runs the rules. */
export function assemble(def: FieldedDef, values: Values, context?: unknown): ParseResult<unknown> {
  return resultOf(def, assemblerOf(def), values, context)
}
