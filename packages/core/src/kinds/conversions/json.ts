import { refuseOptions } from '../../declare/arguments'
import { defOf } from '../../declare/def-of'
import { typeFor } from '../../declare/methods'
import { isObject } from '../../def/classify'
import type { Def, HasDef, JsonDef } from '../../def/def'
import { memoize } from '../../def/memoize'
import { PARSER } from '../../def/symbols'
import { reaches, readersOf } from '../../def/traverse'
import { foresee } from '../../engine/compile'
import { reportFlaws } from '../../engine/flaws'
import type { JsonTree } from '../../engine/json-tree'
import { longNumbersIn, readsDigits } from '../../engine/long-numbers'
import { type Mode, withSetting, withSettings } from '../../engine/mode'
import { type Parser, parserFor } from '../../engine/parser'
import { COERCED, FAIL, report, reportTooDeep, type State, scratchOf } from '../../engine/state'
import { clone } from '../../instance/clone'
import { fault } from '../../issues/issue'
import type { JsonOf } from '../../typing/kinds'
import type { AnyType } from '../../typing/type'

/** Whether code may give a value of this type as a string, which then cannot be told from JSON text. */
function takesText(start: Def): boolean {
  return readersOf(start).some((def) => {
    if (def.kind === 'json') return takesText(def.content)
    if ('values' in def) return def.values.some((value) => typeof value === 'string')
    return def.kind === 'string' || def.kind === 'uuid' || def.kind === 'unknown'
  })
}

function read(content: Def, text: string, keepsDigits: boolean, state: State): JsonTree | undefined {
  try {
    if (state.scratch?.readInner) return state.scratch.readInner(content, text, keepsDigits)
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
function jsonParser(def: JsonDef, mode: Mode): Parser {
  if (mode.isRecheck) return parserFor(def.content, mode)
  const textMode = withSettings(mode, { isFromJson: true, isFromCode: false, byName: mode.byName && !mode.isFromCode })
  foresee(() => parserFor(def.content, mode.isFromCode ? mode : textMode))
  return {
    parse(input, state, depth) {
      if (mode.isFromCode && (typeof input !== 'string' || takesText(def.content)))
        return parserFor(def.content, mode).parse(input, state, depth)
      if (typeof input !== 'string') return report(state, fault('json_type', 'Expected JSON text'), input, def)
      if (depth >= state.maxDepth) return reportTooDeep(state)
      const trees = mode.inUnion && isRecursive(def) ? treesOf(state) : undefined
      const known = trees?.get(input)
      const tree = known ?? read(def.content, input, trees !== undefined || readsDigits(def.content), state)
      if (!tree) return report(state, fault('json_invalid', 'Expected valid JSON text'), undefined)
      if (tree.flaws) return reportFlaws(state, tree.flaws)
      if (isObject(tree.value)) trees?.set(input, tree)
      state.coercion |= COERCED
      const outer = state.numbers
      state.numbers = tree.numbers
      const value = parserFor(def.content, state.numbers ? withSetting(textMode, 'isCompiled', false) : textMode).parse(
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

/** The def of `t.json`. */
export function jsonDef(content: HasDef, options?: unknown): Def {
  refuseOptions('t.json', options)
  return { kind: 'json', content: defOf(content), [PARSER]: jsonParser }
}

/**
 * A value that arrives as JSON text inside a field, and is written back as text.
 *
 * @example
 * t.json(t.array(t.int())).parse('[1, 2]') // [1, 2]
 */
export function json<Content extends AnyType>(content: Content): JsonOf<Content>
export function json<Content extends AnyType>(content: Content, options?: unknown): JsonOf<Content> {
  return typeFor(jsonDef(content, options))
}
