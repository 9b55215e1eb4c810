import { classify } from '../def/classify'
import type { Def, Values } from '../def/def'
import { memoize } from '../def/memoize'
import { entryDefs, hasFields, itemDef, reaches } from '../def/traverse'
import { descend } from '../errors/too-deep'
import { fieldsOf } from '../fields/fields'
import { type Anatomy, anatomyOf, secretContent } from './anatomy'

/** What one comparison, hash or copy keeps track of. */
export interface Run {
  /** How many values it has met, apart from those inside the objects in `memo`. */
  work: number
  /** The results for large objects, by object, step and argument. */
  memo: Memo | undefined
}

interface Memo extends Map<unknown, Memo> {}

/** Does a consumer's job for one value. `argument` is the consumer's own: the other value, or how to copy. */
// biome-ignore lint/suspicious/noExplicitAny: a step is only ever given the sort of value that it was built for
export type Step<Result, Argument = any> = (value: any, argument: Argument, depth: number, run: Run) => Result

/** Gives the step for the values of a type. Undefined is "no declared type". */
export type Consumer<Result> = (def: Def | undefined) => Step<Result>

/** Builds the step for one sort of object. `part` gives the step for what it holds under a key or an index. */
export type StepBuilder<Result> = (anatomy: Anatomy, part: (key: string | number) => Step<Result>) => Step<Result>

// An object that took more work is remembered. One that many others share is then walked once, not once for each path.
const WORTH_REMEMBERING = 64
const UNTYPED = {}

/** The start of a comparison, hash or copy. */
export const newRun = (): Run => ({ work: 0, memo: undefined })

/** What a map has under a key, once a new value has been put there if it had none. */
export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  if (!map.has(key)) map.set(key, create())
  return map.get(key) as Value
}

/** Makes a consumer of values. It builds a step on first use, for each type and each sort of value met under it. */
/* @__NO_SIDE_EFFECTS__ */
export function consumerOf<Result>(primitive: Step<Result>, build: StepBuilder<Result>): Consumer<Result> {
  const stepsOf = memoize((_: object) => new Map<string, Step<Result>>())
  const consumer: Consumer<Result> = (def) => dispatcherOf(def ?? UNTYPED)

  function partsOf(def: Def | undefined): (key: string | number) => Step<Result> {
    const named = new Map<string | number, Step<Result>>()
    if (def?.kind === 'tuple') for (const [index, item] of def.items.entries()) named.set(index, consumer(item))
    else if (def && hasFields(def)) for (const field of fieldsOf(def).stored) named.set(field.name, consumer(field.def))
    const rest = consumer(itemDef(def, Infinity) ?? entryDefs(def).value ?? secretContent(def))
    return named.size > 0 ? (key) => named.get(key) ?? rest : () => rest
  }

  const dispatcherOf = memoize((declared: object): Step<Result> => {
    let def = declared === UNTYPED ? undefined : (declared as Def)
    // Whether the value itself, not only its class, decides what it is. A lazy type cannot say before it is used.
    let varies: boolean | undefined
    let known: { prototype: unknown; step: Step<Result>; anatomy: Anatomy } | undefined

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
        const anatomy = anatomyOf(def, value)
        const { sort, def: own } = anatomy
        if (isPrimitive && !(sort === 'custom' && own.key)) return primitive(value, argument, depth, run)
        const step = entryOf(stepsOf(own ?? UNTYPED), sort, () => build(anatomy, partsOf(own)))
        // Any class may yet be adapted, and two instances of it in different ways.
        const isSettled = !varies && sort !== 'instance' && !(sort === 'model' && own.style.create)
        known = { prototype: isSettled && prototype, step, anatomy }
      }
      const { step, anatomy } = known
      const remembered = run.memo?.get(value)?.get(step)?.get(argument)
      if (remembered !== undefined) return remembered as Result

      const { work } = run
      const result = step(value, argument, isLevel(anatomy, value) ? descend(depth) : depth, run)
      if (run.work - work > WORTH_REMEMBERING) {
        run.work = work
        run.memo ??= new Map()
        const byStep = entryOf(run.memo, value, () => new Map())
        entryOf(byStep, step, () => new Map()).set(argument, result as Memo)
      }
      return result
    }
  })
  return consumer
}

/** A type without its modifiers. A union is dropped where a value shows all that matters, as finding a member is slow. */
function essenceOf(def: Def | undefined): Def | undefined {
  if (def && 'inner' in def) return essenceOf(def.inner)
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
function isLevel({ sort, def }: Anatomy, value: Values): boolean {
  if (sort === 'model') return !def.root || /model|secret/.test(classify(value.root))
  return sort === 'array' || sort === 'plain' || sort === 'set' || sort === 'map'
}
