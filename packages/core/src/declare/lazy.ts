import type { Def } from '../def/def'
import { PARSER } from '../def/symbols'
import { misdeclared } from '../errors/definition-error'
import { checkNotExcluded } from '../fields/check-options'
import { defOf } from '../fields/def-of'
import { lazyParser } from '../parse/lazy'
import type { Lazy } from '../typing/kinds'
import { requireFunction, typeFor } from './type'

/** A lazy type, with those that looking it up has made, and theirs in turn. */
interface Family {
  size: number
}

// `const tree = () => t.array(t.lazy(tree))` has no end, and every walk over its types would run out of memory.
const MAX_FAMILY = 20_000

let beingLookedUp: Family | undefined

function lookUp(get: () => void, family: Family): Def {
  if (++family.size > MAX_FAMILY) {
    throw misdeclared('t.lazy makes a new type on every call, without end. Declare the type once, and return that.')
  }
  const outer = beingLookedUp
  beingLookedUp = family
  try {
    const target = defOf(get())
    checkNotExcluded(target)
    return target
  } finally {
    beingLookedUp = outer
  }
}

/**
 * A type that is looked up on first use, so that a model can refer to itself: `t.lazy<Node>(() => Node)`.
 * The function is typed as returning nothing, since checking its result would need the class that is being declared.
 */
export function lazy<Value = unknown>(get: () => void): Lazy<Value> {
  requireFunction(get, 't.lazy')
  const family = beingLookedUp ?? { size: 0 }
  let target: Def | undefined
  return typeFor({
    kind: 'lazy',
    get() {
      target ??= lookUp(get, family)
      return target
    },
    [PARSER]: lazyParser,
  })
}
