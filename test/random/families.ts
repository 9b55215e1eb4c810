import { Model, t } from '@modelcast/core'
import fc from 'fast-check'
import { ROUND_TRIP } from './features'
import type { Untyped } from './recipe'
import { randomType } from './types'

/** A union whose members take some of the same inputs, though each writes JSON that is its own. */
export interface Family {
  readonly type: Untyped
  /** The types whose values the union must read back. */
  readonly members: readonly Untyped[]
}

type Wrap = (type: Untyped) => Untyped

// An empty container would belong to every member.
const AROUND: Record<string, Wrap> = {
  nothing: (type) => type,
  array: (type) => t.array(type, { minLength: 1 }),
  set: (type) => t.set(type, { minLength: 1 }),
  tuple: (type) => t.tuple([type]),
  record: (type) => t.record(type, { minLength: 1 }),
  map: (type) => t.map(t.int(), type, { minLength: 1 }),
  object: (type) => t.object({ held: type }),
}
const CATCH_ALLS: Record<string, (() => Untyped) | undefined> = {
  nothing: undefined,
  unknown: () => t.unknown(),
  record: () => t.record(t.unknown()),
}

/** Unions of a parent, a child and a grandchild in any order, each in the same container, perhaps before a catch-all. */
export function randomFamily(): fc.Arbitrary<Family> {
  const field = randomType({ ...ROUND_TRIP, depth: 1 })
  const parts = fc.record({
    fields: fc.tuple(field, field, field),
    order: fc.shuffledSubarray([0, 1, 2], { minLength: 2 }),
    around: fc.constantFrom(...Object.keys(AROUND)),
    catchAll: fc.constantFrom(...Object.keys(CATCH_ALLS)),
    isTagged: fc.boolean(),
  })
  return parts.map(({ fields: [a, b, c], order, around, catchAll, isTagged }) => {
    const tag = (name: string): Untyped => (isTagged ? { kind: t.literal(name).default(name) } : {})
    class Parent extends (Model({ a: a.type, n: t.int().default(1), ...tag('parent') }) as Untyped) {}
    class Child extends Parent.extend({ b: b.type, isChild: t.boolean(), ...tag('child') }) {}
    class Grandchild extends Child.extend({ c: c.type, isGrandchild: t.boolean(), ...tag('grandchild') }) {}

    const wrap = AROUND[around] as Wrap
    const members = order.map((index) => wrap([Parent, Child, Grandchild][index]))
    const last = CATCH_ALLS[catchAll]?.()
    const options = isTagged && around === 'nothing' && !last ? { discriminator: 'kind' } : {}
    const text = `generations ${order} in ${around}, then ${catchAll}, tagged: ${isTagged}, with ${[a, b, c].join('; ')}`
    return {
      type: t.union(last ? [...members, wrap(last)] : members, options),
      members,
      [fc.toStringMethod]: () => text,
    }
  })
}
