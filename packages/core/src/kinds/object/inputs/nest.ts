import { isPlain, setOwn } from '../../../def/classify'
import type { Def, Values } from '../../../def/def'
import { hasFields } from '../../../def/kinds'
import { unwrap } from '../../../def/traverse'
import type { Mode } from '../../../engine/mode'
import type { Parse } from '../../../engine/parser'
import { FAIL, locate, report, reportTooDeep, type State } from '../../../engine/state'
import { fault } from '../../../issues/issue'
import { withMessages } from '../../../issues/messages'
import { isForm } from './form'
import { type Shape, shapeOf } from './shape'

/** A place that some keys lead to. It has values or children; both are a clash. */
class Branch {
  readonly shape: Shape | undefined
  values: unknown[] | undefined
  children: Map<string, Branch> | undefined
  /** Whether its values are a list even if there is only one, as after `a[]`. */
  isList = false

  constructor(def: Def | undefined) {
    this.shape = def && shapeOf(def)
  }

  child(key: string): Branch {
    this.children ??= new Map()
    let child = this.children.get(key)
    if (!child) {
      child = new Branch(this.shape?.parts.get(key) ?? this.shape?.rest)
      this.children.set(key, child)
    }
    return child
  }

  add(value: unknown): void {
    if (this.values) this.values.push(value)
    else this.values = [value]
  }
}

const endsStep = (key: string, at: number): boolean => at === key.length || key[at] === '.' || key[at] === '['

/** Where the name that starts at `from` ends. A declared key may hold dots, and so may that of a record of scalars. */
function endOfName(key: string, from: number, shape: Shape | undefined): number {
  const rest = shape?.takesKeys && shape.parts.size === 0 && shape.rest && shapeOf(shape.rest)
  const keepsDots = rest && !rest.takesKeys && !rest.takesList
  let end = from
  while (end < key.length && ((key[end] !== '[' && (keepsDots || key[end] !== '.')) || end === from)) end++
  return end
}

/** Follows a key such as `a[0].b` to its branch. It is undefined for one of more than `maxDepth` steps. */
function follow(root: Branch, key: string, maxDepth: number): Branch | undefined {
  let branch = root
  for (let at = 0, depth = 0; depth < maxDepth; depth++) {
    const from = at > 0 && key[at] === '.' ? at + 1 : at
    const { shape } = branch
    const declared = shape?.punctuated.find((name) => key.startsWith(name, from) && endsStep(key, from + name.length))
    const close = !declared && key[from] === '[' ? key.indexOf(']', from) : -1
    const isBracketed = close > 0 && endsStep(key, close + 1)
    at = declared ? from + declared.length : isBracketed ? close + 1 : endOfName(key, from, shape)
    if (isBracketed && close === from + 1 && depth > 0) {
      branch.isList = true
      if (at === key.length) return branch
      const item = new Branch(shape?.rest)
      branch.add(item)
      branch = item
    } else branch = branch.child(isBracketed ? key.slice(from + 1, close) : key.slice(from, at))
    if (at === key.length) return branch
  }
  return undefined
}

/** The plain value of a branch. Clashes are reported, and leave it unusable. */
function plainOf({ shape, values, children, isList }: Branch, state: State): unknown {
  function part(value: unknown, key: string | number): unknown {
    if (!(value instanceof Branch) || state.stop) return value
    const start = state.issues.length
    const plain = plainOf(value, state)
    if (state.issues.length > start) locate(state, start, !shape?.takesKeys && isIndex(`${key}`) ? Number(key) : key)
    return plain
  }
  if (!children) return isList ? (values ?? []).map(part) : values?.length === 1 ? values[0] : values
  if (values) return report(state, fault('key_conflict', 'This key has both a value and keys inside it'), undefined)

  let length = 0
  if (!shape?.takesKeys) while (children.has(`${length}`)) length++
  if (length > 0 && length === children.size) {
    return Array.from({ length }, (_, index) => part(children.get(`${index}`), index))
  }
  const object: Values = {}
  let isSparse = false
  for (const [key, child] of children) {
    if (!isSparse && isIndex(key)) {
      // V8 makes room for every index below one of up to about a thousand, unless the object has held a huge one.
      object[2 ** 30] = isSparse = true
      delete object[2 ** 30]
    }
    setOwn(object, key, part(child, key))
  }
  return object
}

/** Whether a key is an index. One that a number cannot hold exactly is not. */
export function isIndex(key: string): boolean {
  return key.charCodeAt(0) <= 57 && /^(0|[1-9]\d{0,14})$/.test(key)
}

/** The same parse, after the keys of a query or a form have been nested: `a[0].b=1` is `{ a: [{ b: '1' }] }`. */
export function nesting(def: Def, mode: Mode, parse: Parse): Parse {
  const bare = unwrap(def)
  const nest = withMessages(hasFields(bare) ? bare.config : {}, nester(def, mode))
  return (input, state, depth) => {
    const nested = isForm(input) || isPlain(input) ? nest(input, state, depth) : input
    return nested === FAIL ? FAIL : parse(nested, state, depth)
  }
}

function nester(def: Def, mode: Mode): Parse {
  return (input, state) => {
    const root = new Branch(def)
    root.children = new Map()
    let isTooDeep = false

    function put(value: unknown, key: string): void {
      if (value === undefined) return
      // A form library has nested its values already, so a dot beside one belongs to the key.
      const branch = mode.source === 'form' && isPlain(value) ? root.child(key) : follow(root, key, state.maxDepth)
      if (!branch) isTooDeep = true
      else if (!Array.isArray(value)) branch.add(value)
      else {
        // Some hosts give every key an array, even of one value.
        branch.isList ||= value.length !== 1 || typeof value[0] !== 'string' || branch.shape?.takesList !== false
        for (const item of value) branch.add(item)
      }
    }
    if (isForm(input)) input.forEach(put)
    else for (const key of Object.keys(input as Values)) put((input as Values)[key], key)
    if (isTooDeep) return reportTooDeep(state)

    const start = state.issues.length
    const nested = plainOf(root, state)
    return state.issues.length > start ? FAIL : nested
  }
}
