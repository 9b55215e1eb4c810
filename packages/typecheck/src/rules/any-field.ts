import type ts from 'typescript'
import { type Compiler, cached } from '../compiler/compiler'
import { alternativesOf, typeArgumentsOf } from '../compiler/types'
import { type Declaration, ownFields, siteOf } from '../reading/declarations'
import { valueTypeOf } from '../reading/library'
import type { Field } from '../reading/shape'
import type { Rule } from './rule'

/** A field whose type has become `any`, so that the compiler checks nothing that is done with it. */
export const anyField: Rule = {
  name: 'any-field',
  code: 770011,
  declaration(declaration, { c, report }) {
    for (const field of [...ownFields(declaration), ...ownExtras(declaration)]) {
      const value = valueTypeOf(c, field.type)
      if (!value || !isLoose(c, value)) continue
      report(
        siteOf(declaration, field),
        `${declaration.name}.${field.name} has the type ${c.checker.typeToString(value)}, so the compiler checks no use of it. Give a type to what it is built from, or use t.unknown().`,
      )
    }
  },
}

function ownExtras({ shape: { extras }, parent }: Declaration): Field[] {
  return extras && extras.declaration !== parent?.shape.extras?.declaration ? [extras] : []
}

const CONTAINERS = ['Array', 'ReadonlyArray', 'Set', 'Map', 'Secret']

/** Whether a type is `any`, or a container of it. */
export const isLoose: (c: Compiler, type: ts.Type) => boolean = cached((c, type: ts.Type) => holdsAny(c, type, 0))

function holdsAny(c: Compiler, type: ts.Type, depth: number): boolean {
  const { checker, TypeFlags } = c
  if (type.flags & TypeFlags.Any) return true
  // A type may hold itself.
  if (depth > 3) return false
  return alternativesOf(c, type).some((one) => {
    if (!(one.flags & TypeFlags.Object)) return false
    const isContainer = CONTAINERS.includes(one.getSymbol()?.name ?? '') || checker.isTupleType(one)
    const parts = isContainer ? typeArgumentsOf(c, one) : c.indexTypesOf(one)
    return parts.some((part) => holdsAny(c, part, depth + 1))
  })
}
