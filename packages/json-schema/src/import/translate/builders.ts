import type { Type } from '@modelcast/core'
import { isObject, unwrap } from '@modelcast/core/kit'
import * as t from '@modelcast/core/t'
import { never } from '@modelcast/types/t'
import { conformsTo } from '../checks/conforms-to'
import type { Keywords } from '../checks/keywords'
import { defined } from './parts'

/** The type of no value. */
export const NEVER: Type = /* @__PURE__ */ never()

/** One of some types. Those of no value are left out, and null becomes `.nullable()`. */
export function unionOf(types: readonly Type[], discriminator?: string): Type {
  const possible = [...new Set(types)].filter((type) => type !== NEVER)
  const members = possible.filter(({ def }) => def.kind !== 'null')
  if (members.length === 0) return possible[0] ?? NEVER
  const union = members.length === 1 ? (members[0] as Type) : t.union(members, defined({ discriminator }))
  const needsNull =
    members.length < possible.length && union.def.kind !== 'nullable' && unwrap(union.def).kind !== 'unknown'
  return needsNull ? union.nullable() : union
}

/** A type whose input is first held to some keywords. */
export function conforming(type: Type, all: readonly Keywords[]): Type {
  if (all.length === 0 || type === NEVER) return type
  const stated = all.map(defined).filter((keywords) => Object.keys(keywords).length > 0)
  return stated.length === 0 ? type : type.before(conformsTo(...stated))
}

/** Whether a JSON value is one that a literal can hold. */
export function isPrimitive(value: unknown): value is string | number | boolean | null {
  return !isObject(value)
}
