import type { Def } from '@modelcast/core'
import { isPlain } from '@modelcast/core/kit'
import type ts from 'typescript'
import { calleeOf } from '../compiler/callee'
import { baseOf } from '../compiler/classes'
import { type Compiler, cached, is } from '../compiler/compiler'
import { bare, finalProperties, initializerOf, methodCall } from '../compiler/syntax'
import { typeAt } from '../compiler/types'
import { constantAt } from './constants'
import { defOfField, standInAt, standInFor } from './defs'
import { isType, libraryName } from './library'
import { constructorOf, lineageOf } from './lineage'
import { type Shape, shapeOf, shapeOfInstance } from './shape'

/** An expression that is given to a type. */
export interface Input {
  readonly node: ts.Node
  readonly def: Def
  /** What messages call it, such as `User.friends[0]`. */
  readonly place: string
}

/** The model whose own constructor a `new` or a `super` runs. A constructor of the user's may do anything first. */
export const constructedBy: (c: Compiler, call: ts.NewExpression | ts.CallExpression) => Shape | undefined = cached(
  (c, call) => {
    const callee = is(c, call, 'NewExpression') ? call.expression : superclassAt(c, call)
    const shape = callee && call.arguments?.length ? shapeOf(c, typeAt(c, callee)) : undefined
    return shape && !lineageOf(c, callee).some((owner) => constructorOf(c, owner)) ? shape : undefined
  },
)

/** The arguments of a call that runs a model's own constructor, each with its type. */
export const constructorInputs: (c: Compiler, call: ts.NewExpression | ts.CallExpression) => Input[] = cached(
  (c, call) => {
    const shape = constructedBy(c, call)
    if (!shape || shape.setting('prepare') !== undefined) return []
    const positional = positionalOf(shape)
    const args = call.arguments ?? []
    const spread = args.findIndex((node) => is(c, node, 'SpreadElement'))
    return args.slice(0, spread === -1 ? undefined : spread).flatMap((node, index): Input[] => {
      const field = shape.fields.get(positional?.[index] ?? '')
      if (field) return [{ node, def: defOfField(c, field), place: `${shape.name}.${field.name}` }]
      return index === positional?.length ? [{ node, def: standInFor(c, shape).def, place: shape.name }] : []
    })
  },
)

function superclassAt(c: Compiler, call: ts.CallExpression): ts.Node | undefined {
  let node: ts.Node | undefined = is(c, call.expression, 'SuperKeyword') ? call : undefined
  while (node && !is(c, node, 'ClassDeclaration', 'ClassExpression')) node = node.parent
  return node && baseOf(c, node as ts.ClassLikeDeclaration)
}

/** The fields that a constructor takes one by one, if they are known. */
export function positionalOf(shape: Shape): readonly string[] | undefined {
  if (shape.sort === 'root') return ['root']
  if (shape.sort === 'adapter' && !shape.isClosed) return undefined
  if (shape.sort === 'adapter' && !shape.setting('create')) return [...shape.fields.keys()]
  const names = shape.setting('positional') ?? []
  return Array.isArray(names) && names.every((name) => typeof name === 'string') ? names : undefined
}

/** The `update` of a call of `copy`, which is read as a constructor's argument is. */
export function updateInputs(c: Compiler, call: ts.CallExpression): Input[] {
  const [instance, options] = call.arguments
  if (!instance || !is(c, options, 'ObjectLiteralExpression')) return []
  const node = initializerOf(c, finalProperties(c, options).get('update'))
  if (!node || libraryName(c, calleeOf(c, call), () => typeAt(c, instance)) !== 'copy') return []
  const shape = shapeOfInstance(c, typeAt(c, instance))
  return shape && shape.sort !== 'root' ? [{ node, def: standInFor(c, shape).def, place: shape.name }] : []
}

/** A call of `parse` or `safeParse`. */
export interface ParseCall extends Input {
  /** Its options, in which a value may be `UNKNOWN`. */
  readonly options: Readonly<Record<string, unknown>>
}

/** What a call gives to a type's `parse` or `safeParse`, if its options can be seen. */
export const parseCall: (c: Compiler, call: ts.CallExpression) => ParseCall | undefined = cached((c, call) => {
  const { method, receiver } = methodCall(c, call) ?? {}
  const [node, given] = call.arguments
  if (!receiver || !node || (method !== 'parse' && method !== 'safeParse')) return undefined
  if (!isType(c, typeAt(c, receiver))) return undefined
  // A class may have a static `parse` of its own.
  if (is(c, calleeOf(c, call), 'MethodDeclaration')) return undefined
  const options = (given && constantAt(c, { node: given })) ?? {}
  if (!isPlain(options)) return undefined
  const place = is(c, bare(c, receiver), 'Identifier') ? receiver.getText() : 'The input'
  return { node, def: standInAt(c, receiver).def, place, options }
})
