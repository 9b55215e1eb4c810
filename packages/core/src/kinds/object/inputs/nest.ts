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
  readonly def: Def | undefined
  /** Most branches have just one value, which is spared an array. */
  value: unknown
  /** Its values, if there are several, or if they were sent as a list, as by `a[]`. */
  list: unknown[] | undefined
  children: Map<string, Branch> | undefined

  constructor(def: Def | undefined) {
    this.def = def
  }

  child(key: string, shape: Shape | undefined): Branch {
    this.children ??= new Map()
    let child = this.children.get(key)
    if (!child) {
      child = new Branch(shape && (shape.parts.get(key) ?? shape.rest))
      this.children.set(key, child)
    }
    return child
  }

  toList(): unknown[] {
    this.list ??= this.value === undefined ? [] : [this.value]
    return this.list
  }

  add(value: unknown): void {
    if (this.list || this.value !== undefined) this.toList().push(value)
    else this.value = value
  }
}

const DOT = 46
const BRACKET = 91

const endsStep = (key: string, at: number): boolean => at === key.length || key[at] === '.' || key[at] === '['

/** Where the name that starts at `from` ends. In a record of scalars, it may hold dots. */
function endOfName(key: string, from: number, shape: Shape | undefined): number {
  const rest = shape?.takesKeys && shape.parts.size === 0 && shape.rest && shapeOf(shape.rest)
  const separator = rest && !rest.takesKeys && !rest.takesList ? BRACKET : DOT
  for (let end = from + 1; end < key.length; end++) {
    const code = key.charCodeAt(end)
    if (code === separator || code === BRACKET) return end
  }
  return key.length
}

/** The declared key with a dot or a bracket in it that starts at `from`, if there is one. */
function punctuatedAt(key: string, from: number, { punctuated }: Shape): string | undefined {
  for (const name of punctuated) if (key.startsWith(name, from) && endsStep(key, from + name.length)) return name
  return undefined
}

/** Follows a key such as `a[0].b` to its branch. It is undefined for one of more than `maxDepth` steps. */
function follow(root: Branch, rootShape: Shape, key: string, maxDepth: number): Branch | undefined {
  let branch = root
  let shape: Shape | undefined = rootShape
  for (let at = 0, depth = 0; depth < maxDepth; depth++) {
    const from = at > 0 && key[at] === '.' ? at + 1 : at
    const declared = shape && punctuatedAt(key, from, shape)
    const close = !declared && key[from] === '[' ? key.indexOf(']', from) : -1
    const isBracketed = close > 0 && endsStep(key, close + 1)
    at = declared ? from + declared.length : isBracketed ? close + 1 : endOfName(key, from, shape)
    if (isBracketed && close === from + 1 && depth > 0) {
      const list = branch.toList()
      if (at === key.length) return branch
      branch = new Branch(shape?.rest)
      list.push(branch)
    } else branch = branch.child(isBracketed ? key.slice(from + 1, close) : key.slice(from, at), shape)
    if (at === key.length) return branch
    shape = branch.def && shapeOf(branch.def)
  }
  return undefined
}

/** The plain value of a part of a branch. Clashes are reported under its key, and leave it unusable. */
function partOf(part: unknown, key: string | number, state: State): unknown {
  if (!(part instanceof Branch) || state.stop) return part
  const start = state.issues.length
  const plain = plainOf(part, state)
  if (state.issues.length > start) locate(state, start, key)
  return plain
}

function plainOf({ def, value, list, children }: Branch, state: State): unknown {
  if (!children) return list ? list.map((item, index) => partOf(item, index, state)) : value
  if (list || value !== undefined) {
    return report(state, fault('key_conflict', 'This key has both a value and keys inside it'), undefined)
  }
  const takesKeys = def && shapeOf(def).takesKeys
  let length = 0
  if (!takesKeys) while (children.has(`${length}`)) length++
  if (length > 0 && length === children.size) {
    return Array.from({ length }, (_, index) => partOf(children.get(`${index}`), index, state))
  }
  const object: Values = {}
  let isSparse = false
  for (const [key, child] of children) {
    const isNumber = isIndex(key)
    if (isNumber && !isSparse) {
      // V8 makes room for every index below one of up to about a thousand, unless the object has held a huge one.
      object[2 ** 30] = isSparse = true
      delete object[2 ** 30]
    }
    setOwn(object, key, partOf(child, isNumber && !takesKeys ? Number(key) : key, state))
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
    const shape = shapeOf(def)
    const root = new Branch(def)
    root.children = new Map()
    let isTooDeep = false

    function put(value: unknown, key: string): void {
      if (value === undefined) return
      // A form library has nested its values already, so a dot beside one belongs to the key.
      const isNested = mode.source === 'form' && isPlain(value)
      const branch = isNested ? root.child(key, shape) : follow(root, shape, key, state.maxDepth)
      if (!branch) isTooDeep = true
      else if (!Array.isArray(value)) branch.add(value)
      else {
        // Some hosts give every key an array, even of one value.
        const isOne = value.length === 1 && typeof value[0] === 'string' && branch.def && !shapeOf(branch.def).takesList
        if (!isOne) branch.toList()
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
