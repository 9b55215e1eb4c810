import { type Config, type Def, type Type, t } from '@modelcast/core'
import { type FieldedDef, fieldsOf, typeFor } from '@modelcast/core/kit'
import type ts from 'typescript'
import { type Compiler, cached } from '../compiler/compiler'
import { initializerOf } from '../compiler/syntax'
import { argumentFor, typeAt } from '../compiler/types'
import { laxOptions } from './builders'
import { UNKNOWN } from './constants'
import { rootTypeOf } from './lineage'
import { abstain, opaque } from './opaque'
import { attempt } from './refusal'
import type { Field, Shape } from './shape'
import { sketch } from './sketch'
import { type Reading, readType } from './stand-in'
import { hasFlag } from './wire-keys'

const shapes = new WeakMap<Def, Shape>()

/** The model or `t.object` that a stand-in's def was made for. */
export function shapeBehind(def: Def): Shape | undefined {
  return shapes.get(def)
}

/** The stand-in for an expression whose value is a type. */
export function standInAt(c: Compiler, node: ts.Node, onProblem?: Reading['onProblem']): Type {
  return readType(
    { c, lazies: new Map(), forShape: (shape) => standInFor(c, shape), ...(onProblem && { onProblem }) },
    { node },
  )
}

/** The stand-in for a field's type as it is declared, before the model's config has its say. */
export const declaredType: (c: Compiler, field: Field) => Type = cached((c, field) => {
  const written = field.shape.sort === 'root' ? rootTypeOf(c, field.shape) : initializerOf(c, field.declaration)
  const forShape = (shape: Shape): Type => standInFor(c, shape)
  if (!written) return sketch(c, field.type, forShape)
  const instantiate = (parameter: ts.Type): ts.Type | undefined =>
    argumentFor(c, parameter, typeAt(c, written), field.type)
  return readType({ c, lazies: new Map(), forShape, instantiate }, { node: written })
})

/** A type with a model's default options written in by core, or the reason why the two cannot go together. */
export function underConfig(shape: Shape, type: Type): { readonly value?: Def; readonly problem?: string } {
  const defaults = (['strings', 'numbers', 'bytes'] as const).map((key) => [key, laxOptions(shape.setting(key))])
  const coerces = shape.setting('coerceNumbersToString')
  if (coerces === undefined && defaults.every(([, options]) => options === undefined)) return { value: type.def }
  if (coerces === UNKNOWN || defaults.some(([, options]) => options === UNKNOWN)) {
    return { value: type.before(abstain).def }
  }
  const config: Config = { ...Object.fromEntries(defaults), coerceNumbersToString: coerces, id: '' }
  const { value, problem } = attempt(() => fieldsOf(t.object({ field: type }, config).def as FieldedDef).parsed[0]?.def)
  return value ? { value } : { problem: String(problem).replace(/^[^:]*: /, '') }
}

/** The def that a field's values are held to. */
export const defOfField: (c: Compiler, field: Field) => Def = cached(
  (c, field) => underConfig(field.shape, declaredType(c, field)).value ?? opaque().def,
)

/** The stand-in for a model or a `t.object`. It is lazy, since its fields may lead back to it, and few are needed. */
export const standInFor: (c: Compiler, shape: Shape) => Type = cached((c, shape) => {
  const lazy = t.lazy(() => {
    const types = [...shape.fields].map(([name, field]): [string, Type] => {
      const type = typeFor<Type>(defOfField(c, field))
      return [name, hasFlag(c, field, 'optional') ? type.optional() : type]
    })
    const root = shape.sort === 'root' ? types[0]?.[1] : undefined
    const emptyAsAbsent = Boolean(shape.setting('emptyAsAbsent'))
    return root ?? t.object(Object.fromEntries(types), { id: shape.name, emptyAsAbsent })
  })
  if (shape.sort !== 'root') shapes.set(lazy.def, shape)
  return shape.setting('prepare') === undefined ? lazy : lazy.before(abstain)
})
