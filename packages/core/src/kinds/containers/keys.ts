import { isObject } from '../../def/classify'
import type { Def } from '../../def/def'
import { unwrap, withDelegates } from '../../def/traverse'
import { forcing, type Mode } from '../../engine/mode'
import { type Parse, parserFor } from '../../engine/parser'
import { COERCED } from '../../engine/state'
import { deferred } from '../../issues/definition-error'

/** Parses the keys of an object, for a record or a map. They are text, so even a strict parse converts them. */
export function objectKeyParser(def: Def, mode: Mode): Parse {
  const { parse } = parserFor(def, forcing(mode, 'lax'))
  const constants = deferred(() => constantsByText(def))
  return (text, state, depth) => {
    const { coercion } = state
    const constant = constants().get(text)
    const key = parse(constant === undefined ? text : constant, state, depth)
    // Text is the only JSON form that a key has, so a union must not hold it against `1` that it came as `"1"`.
    if (mode.inUnion && constant === undefined && key !== text && !isObject(key) && String(key) === text) {
      state.coercion = coercion | COERCED
    }
    return key
  }
}

/** Literals and `null` convert nothing, so `1`, `true` and `null` are found by how they are written. */
function constantsByText(key: Def): Map<unknown, unknown> {
  const defs = withDelegates([key])
  const takesAnyText = (def: Def): boolean =>
    def.kind === 'unknown' || unwrap(def.kind === 'custom' ? def.from : def).kind === 'string'
  const values = defs.flatMap((def) =>
    def.kind === 'literal' ? def.values : def.kind === 'null' || def.kind === 'nullable' ? [null] : [],
  )
  return new Map(defs.some(takesAnyText) ? [] : values.map((value) => [String(value), value]))
}
