import type { Def } from '@modelcast/core'
import { isPlain } from '@modelcast/core/kit'
import type ts from 'typescript'
import { calleeOf } from '../compiler/callee'
import { baseOf, classOf } from '../compiler/classes'
import { type Compiler, cached, is } from '../compiler/compiler'
import { bare, enclosing, finalProperties, initializerOf, methodCall } from '../compiler/syntax'
import { alternativesOf, typeAt } from '../compiler/types'
import { constantAt, UNKNOWN } from './constants'
import { defOfField, standInAt, standInFor } from './defs'
import { isType, libraryCall } from './library'
import { constructorOf, lineageOf } from './lineage'
import { type Shape, shapeOf, shapeOfInstance } from './shape'

/** An expression that is given to a type. */
export interface Input {
  readonly node: ts.Node
  readonly def: Def
  /** What messages call it, such as `User.friends[0]`. */
  readonly place: string
  /** Whether it is a value from code, or input to parse whose keys are aliases or names. */
  readonly form: 'code' | 'aliases' | 'names'
  /** Whether the call may return even though a required field is missing from it. */
  readonly isLenient: boolean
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
    const how = { form: 'code', isLenient: !validates(c, call) } as const
    const spread = args.findIndex((node) => is(c, node, 'SpreadElement'))
    return args.slice(0, spread === -1 ? undefined : spread).flatMap((node, index): Input[] => {
      const field = shape.fields.get(positional?.[index] ?? '')
      if (field) return [{ node, def: defOfField(c, field), place: `${shape.name}.${field.name}`, ...how }]
      return index === positional?.length ? [{ node, def: standInFor(c, shape).def, place: shape.name, ...how }] : []
    })
  },
)

/** Whether a call runs a constructor that validates. A dataclass's can be told not to. */
export function validates(c: Compiler, call: ts.CallExpression | ts.NewExpression): boolean {
  const shape = constructedBy(c, call)
  if (!shape || (shape.setting('validateOnInit') ?? true) !== true) return false
  return !enclosing(call, (outer) => is(c, outer, 'CallExpression') && libraryCall(c, outer) === 'withValidation')
}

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
  if (!node || libraryCall(c, call) !== 'copy') return []
  const shape = shapeOfInstance(c, typeAt(c, instance))
  if (!shape || shape.sort === 'root') return []
  return [{ node, def: standInFor(c, shape).def, place: shape.name, form: 'code', isLenient: true }]
}

/** The type whose method of one of these names a call runs. A class may have a static `parse` of its own instead. */
export function typeCalled(c: Compiler, call: ts.CallExpression, methods: readonly string[]): ts.Node | undefined {
  const { method = '', receiver } = methodCall(c, call) ?? {}
  if (!receiver || !methods.includes(method) || !isType(c, typeAt(c, receiver))) return undefined
  return is(c, calleeOf(c, call), 'MethodDeclaration') ? undefined : receiver
}

/** A call's options, if they can be seen. A value among them may be `UNKNOWN`. */
export function optionsAt(c: Compiler, node: ts.Node | undefined): Readonly<Record<string, unknown>> | undefined {
  const options = (node && constantAt(c, { node })) ?? {}
  return isPlain(options) ? options : undefined
}

/** A call of `parse`, `safeParse` or their async forms. */
export interface ParseCall extends Input {
  readonly options: Readonly<Record<string, unknown>>
}

/** The methods that parse their first argument. */
export const PARSES = ['parse', 'safeParse', 'parseAsync', 'safeParseAsync']

/** What a call gives to a type to parse, if its options can be seen and something is known of it. */
export const parseCall: (c: Compiler, call: ts.CallExpression) => ParseCall | undefined = cached((c, call) => {
  const node = parsedValue(c, call)
  const type = node && typeCalled(c, call, PARSES)
  const options = type && optionsAt(c, call.arguments[1])
  if (!node || !type || !options || options.byAlias === UNKNOWN) return undefined
  return {
    node,
    def: standInAt(c, type).def,
    place: is(c, bare(c, type), 'Identifier') ? type.getText() : 'The input',
    form: options.byAlias === false ? 'names' : 'aliases',
    // A form may leave out a boolean or an array.
    isLenient: methodCall(c, call)?.method !== 'parse' || options.source !== undefined,
    options,
  }
})

/** The input of a method such as `parse`, if it is written out or is a class's instance. No rule can judge any other. */
export function parsedValue(c: Compiler, call: ts.CallExpression): ts.Node | undefined {
  const [input] = call.arguments
  if (!input || !PARSES.includes(methodCall(c, call)?.method ?? '')) return undefined
  const node = bare(c, input)
  const isLiteral = is(c, node, 'ObjectLiteralExpression', 'ArrayLiteralExpression')
  return isLiteral || alternativesOf(c, typeAt(c, node)).some((type) => classOf(c, type)) ? input : undefined
}
