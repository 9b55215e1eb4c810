// A field whose alias is a path has that path with dots as its key. So the plan needs to know nothing of paths: an input
// is flattened on its way in, and what is written is nested on its way out.

import { getOwn, isObject, isPlain } from '../../def/classify'
import type { FieldedDef, Values } from '../../def/def'
import { entryOf, memoize } from '../../def/memoize'
import type { Parse } from '../../engine/parser'
import { FAIL, locate, report, type State } from '../../engine/state'
import { fault } from '../../issues/issue'
import { nestPaths } from '../../issues/nested-paths'
import { reportExtra } from './extras'
import { fieldsOf } from './fields'
import { attributeReaderFor, readAttributes } from './inputs/attributes'
import { isForm } from './inputs/form'
import { isInstance } from './inputs/instances'
import type { Layout } from './plan'

/** The keys of nested objects that lead to fields. A field's own dotted key is at each end. */
type KeyTree = Map<string, KeyTree | string>

const keyTreeOf = /* @__PURE__ */ memoize((def: FieldedDef): KeyTree => {
  const root: KeyTree = new Map()
  for (const { path = [], outputKey } of fieldsOf(def).nested) {
    const tree = path.slice(0, -1).reduce((outer, key) => entryOf(outer, key, () => new Map()) as KeyTree, root)
    tree.set(path.at(-1) as string, outputKey)
  }
  return root
})

/** The parse of a model's fields, for an input that has some of them in nested objects. */
export function readingNested({ def, slots, mode, extra }: Layout, parse: Parse): Parse {
  const keyTree = keyTreeOf(def)
  const outerKeys = [...slots, ...Array.from(keyTree.keys(), (key) => ({ keys: [key] }))]

  /** `given` as a plain object, if it is one or its attributes may be read. */
  function plain(given: unknown, fields: readonly { keys: readonly string[] }[], state: State): unknown {
    const read =
      isObject(given) && !isPlain(given) && !isForm(given) && attributeReaderFor(given, def.config, mode, state)
    return read ? readAttributes(given, read, fields, state) : given
  }

  function flatten(given: unknown, tree: KeyTree, name: string, flat: Values, state: State): void {
    const from = state.issues.length
    const source = plain(
      given,
      Array.from(tree.keys(), (key) => ({ keys: [key] })),
      state,
    )
    if (isPlain(source)) {
      for (const [key, value] of Object.entries(source)) {
        const inner = tree.get(key)
        if (value === undefined) continue
        if (typeof inner === 'string') flat[inner] = value
        else if (inner) flatten(value, inner, key, flat, state)
        else if (extra !== 'ignore') reportExtra(def, key, value, state)
      }
    } else if (source !== FAIL && source !== undefined && source !== null) {
      report(state, fault('dict_type', 'Expected an object'), undefined)
    }
    locate(state, from, name)
  }

  return (input, state, depth) => {
    const start = state.issues.length
    const source = isInstance({ def, mode }, input) ? input : plain(input, outerKeys, state)
    if (source === FAIL) return FAIL
    const flat = isPlain(source) ? { ...source } : source
    if (isPlain(flat)) {
      for (const [key, tree] of keyTree) {
        const part = getOwn(flat, key)
        delete flat[key]
        flatten(part, tree as KeyTree, key, flat, state)
      }
    }
    const value = state.stop ? FAIL : parse(flat, state, depth)
    nestPaths(def, state.issues.slice(start))
    return state.issues.length > start ? FAIL : value
  }
}
