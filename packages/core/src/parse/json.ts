import { isObject } from '../def/classify'
import type { Def, JsonDef } from '../def/def'
import { memoize } from '../def/memoize'
import { reaches, readersOf } from '../def/traverse'
import { fault } from '../errors/issue'
import { clone } from '../values/clone'
import type { JsonTree } from './json-tree'
import { longNumbersIn, readsDigits } from './long-numbers'
import { COMPILED, FROM_CODE, FROM_JSON, IN_UNION, INIT, type Mode, RECHECK } from './mode'
import { type Parser, parserFor } from './parser'
import { COERCED, FAIL, report, reportTooDeep, type State, scratchOf } from './state'

/** Whether code may give a value of this type as a string, which then cannot be told from JSON text. */
function takesText(start: Def): boolean {
  return readersOf(start).some((def) => {
    if (def.kind === 'json') return takesText(def.content)
    if ('values' in def) return def.values.some((value) => typeof value === 'string')
    return def.kind === 'string' || def.kind === 'uuid' || def.kind === 'unknown'
  })
}

function read(text: string, keepsDigits: boolean): JsonTree | undefined {
  try {
    const value: unknown = JSON.parse(text)
    return { value, numbers: keepsDigits ? longNumbersIn(text, value) : undefined }
  } catch {
    return undefined
  }
}

const isRecursive = /* @__PURE__ */ memoize((start: Def) => reaches(start, ({ kind }) => kind === 'lazy'))
const treesFor = /* @__PURE__ */ memoize((_: object) => new Map<string, JsonTree>())

/** A lazy type remembers its outcome for an object, so the members of a union must get the same one for a text. */
function treesOf(state: State): Map<string, JsonTree> {
  return treesFor(scratchOf(state))
}

/** A field that holds JSON text. Code may also give the value itself, as it does everywhere else. */
export function jsonParser(def: JsonDef, mode: Mode): Parser {
  if (mode & RECHECK) return parserFor(def.content, mode)
  const textMode = (mode & ~(mode & FROM_CODE ? INIT : 0)) | FROM_JSON
  return {
    parse(input, state, depth) {
      if (mode & FROM_CODE && (typeof input !== 'string' || takesText(def.content)))
        return parserFor(def.content, mode).parse(input, state, depth)
      if (typeof input !== 'string') return report(state, fault('json_type', 'Expected JSON text'), input, def)
      if (depth >= state.maxDepth) return reportTooDeep(state)
      const trees = mode & IN_UNION && isRecursive(def) ? treesOf(state) : undefined
      const known = trees?.get(input)
      const tree = known ?? read(input, trees !== undefined || readsDigits(def.content))
      if (!tree) return report(state, fault('json_invalid', 'Expected valid JSON text'), undefined)
      if (isObject(tree.value)) trees?.set(input, tree)
      state.coercion |= COERCED
      const outer = state.numbers
      state.numbers = tree.numbers
      const value = parserFor(def.content, state.numbers ? textMode & ~COMPILED : textMode).parse(
        tree.value,
        state,
        depth + 1,
      )
      state.numbers = outer
      // The same text may stand in two places, which must not share a value.
      return known && value !== FAIL ? clone(def.content, value) : value
    },
  }
}
