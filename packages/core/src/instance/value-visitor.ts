import { classify } from '../def/classify'
import type { Def, MemberSearch, Values } from '../def/def'
import { hasFields, isWrapper } from '../def/kinds'
import { entryOf, memoize } from '../def/memoize'
import { entryDefs, itemDef, reaches } from '../def/traverse'
import { descend } from '../issues/too-deep'
import { fieldsOf } from '../kinds/object/fields'
import { secretContent, type TypedValue, typedValueOf } from './typed-value'

/** What one comparison, hash or copy keeps track of. */
export interface Run extends MemberSearch {
  /** How many values it has met, apart from those inside the objects in `memo`. */
  work: number
  /** The results for large objects, by object, step and argument. */
  memo: Memo | undefined
}

interface Memo extends Map<unknown, Memo> {}

/** Does a visitor's job for one value. `argument` is the visitor's own: the other value, or how to copy. */
// biome-ignore lint/suspicious/noExplicitAny: a step is only ever given the sort of value that it was built for
export type Visit<Result, Argument = any> = (value: any, argument: Argument, depth: number, run: Run) => Result

/** Gives the step for the values of a type. Undefined is "no declared type". */
export type ValueVisitor<Result> = (def: Def | undefined) => Visit<Result>

/** Builds the step for one sort of object. `part` gives the step for what it holds under a key or an index. */
export type VisitBuilder<Result> = (typed: TypedValue, part: (key: string | number) => Visit<Result>) => Visit<Result>

// An object that took more work is remembered. One that many others share is then walked once, not once for each path.
const WORTH_REMEMBERING = 64
const UNTYPED = {}

/** The start of a comparison, hash or copy. */
export const newRun = (): Run => ({ work: 0, memo: undefined, fits: undefined })

/** Makes a visitor of values. It builds a step on first use, for each type and each sort of value met under it. */
export function valueVisitor<Result>(primitive: Visit<Result>, build: VisitBuilder<Result>): ValueVisitor<Result> {
  const stepsOf = memoize((_: object) => new Map<string, Visit<Result>>())
  const visitor: ValueVisitor<Result> = (def) => dispatcherOf(def ?? UNTYPED)

  function partsOf(def: Def | undefined): (key: string | number) => Visit<Result> {
    const named = new Map<string | number, Visit<Result>>()
    if (def?.kind === 'tuple') for (const [index, item] of def.items.entries()) named.set(index, visitor(item))
    else if (def && hasFields(def)) for (const field of fieldsOf(def).stored) named.set(field.name, visitor(field.def))
    const rest = visitor(
      itemDef(def, Infinity) ??
        entryDefs(def).value ??
        secretContent(def) ??
        (def && hasFields(def) ? def.extras : undefined),
    )
    return named.size > 0 ? (key) => named.get(key) ?? rest : () => rest
  }

  const dispatcherOf = memoize((declared: object): Visit<Result> => {
    let def = declared === UNTYPED ? undefined : (declared as Def)
    // Whether the value itself, not only its class, decides what it is. A lazy type cannot say before it is used.
    let varies: boolean | undefined
    let known: { prototype: unknown; step: Visit<Result>; typed: TypedValue } | undefined

    return (value, argument, depth, run) => {
      run.work++
      if (value === undefined || value === null) return primitive(value, argument, depth, run)
      if (varies === undefined) {
        def = essenceOf(def)
        varies = def?.kind === 'custom' || def?.kind === 'union'
      }
      const isPrimitive = typeof value !== 'object' && typeof value !== 'function'
      if (isPrimitive && !varies) return primitive(value, argument, depth, run)

      const prototype: unknown = Object.getPrototypeOf(value)
      if (known?.prototype !== prototype || known === undefined) {
        const typed = typedValueOf(def, value, run)
        const { sort, def: own } = typed
        if (isPrimitive && !(sort === 'custom' && own.key)) return primitive(value, argument, depth, run)
        const step = entryOf(stepsOf(own ?? UNTYPED), sort, () => build(typed, partsOf(own)))
        // Any class may yet be adapted, and two instances of it in different ways.
        const isSettled = !varies && sort !== 'instance' && !(sort === 'model' && own.style.create)
        known = { prototype: isSettled && prototype, step, typed }
      }
      const { step, typed } = known
      const remembered = run.memo?.get(value)?.get(step)?.get(argument)
      if (remembered !== undefined) return remembered as Result

      const { work } = run
      const result = step(value, argument, isLevel(typed, value) ? descend(depth) : depth, run)
      if (run.work - work > WORTH_REMEMBERING) {
        run.work = work
        run.memo ??= new Map()
        const byStep = entryOf(run.memo, value, () => new Map())
        entryOf(byStep, step, () => new Map()).set(argument, result as Memo)
      }
      return result
    }
  })
  return visitor
}

/** A type without its modifiers. A union is dropped where a value shows all that matters, as finding a member is slow. */
function essenceOf(def: Def | undefined): Def | undefined {
  if (def && isWrapper(def)) return essenceOf(def.inner)
  if (def?.kind === 'lazy') return essenceOf(def.get())
  if (def?.kind === 'json') return essenceOf(def.content)
  return def?.kind !== 'union' || mayReach(def, needsDeclaring) ? def : undefined
}

/** `reaches`, but true while a lazy type on the way is still to be declared. */
export function mayReach(def: Def, test: (def: Def) => boolean): boolean {
  try {
    return reaches(def, test)
  } catch {
    return true
  }
}

const needsDeclaring = (def: Def): boolean => def.kind === 'custom' || (def.kind === 'model' && 'create' in def.style)

/** Whether a value counts towards the nesting limit. As in a parse, a root model leaves that to its container. */
function isLevel({ sort, def }: TypedValue, value: Values): boolean {
  if (sort === 'model') return !def.root || /model|secret/.test(classify(value.root))
  return sort === 'array' || sort === 'plain' || sort === 'set' || sort === 'map'
}
