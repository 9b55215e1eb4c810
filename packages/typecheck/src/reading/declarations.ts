import type ts from 'typescript'
import { baseOf } from '../compiler/classes'
import { type Compiler, cached, is } from '../compiler/compiler'
import { isInside, methodCall, nameNodeOf } from '../compiler/syntax'
import { typeAt } from '../compiler/types'
import { UNKNOWN } from './constants'
import { libraryCall } from './library'
import { createShape, type Field, type Shape, shapeOf } from './shape'

/** A call that gives fields to a model: `Model`, `Dataclass`, `t.object`, `extend` and the like. */
export interface Declaration {
  readonly call: ts.CallExpression
  readonly shape: Shape
  /** For `extend`, what it is called on. */
  readonly parent: { readonly node: ts.Node; readonly shape: Shape } | undefined
  /** The class's name, where the call is what one extends. */
  readonly name: string
}

const DECLARING = new Set(['Model', 'RootModel', 'Dataclass', 'adapt', 'object', 'extend'])

/** What a call declares, if anything. */
export const declarationAt: (c: Compiler, call: ts.CallExpression) => Declaration | undefined = cached((c, call) => {
  const builder = call.arguments.length > 0 ? libraryCall(c, call) : undefined
  if (builder === 'adapted') return decoratorAt(c, call)
  const shape = builder && DECLARING.has(builder) ? shapeOf(c, typeAt(c, call)) : undefined
  if (!shape) return undefined
  const node = builder === 'extend' ? methodCall(c, call)?.receiver : undefined
  const inherited = node && shapeOf(c, typeAt(c, node))
  return { call, shape, parent: inherited && { node, shape: inherited }, name: nameFor(c, call) ?? shape.name }
})

function decoratorAt(c: Compiler, call: ts.CallExpression): Declaration | undefined {
  const [fields, config] = call.arguments.map((node) => typeAt(c, node))
  const owner = call.parent.parent
  if (!fields || !is(c, owner, 'ClassDeclaration', 'ClassExpression')) return undefined
  const shape = createShape(c, 'adapter', undefined, fields, config)
  // The config of an adapted parent is inherited, and no type shows it.
  const setting = baseOf(c, owner) ? () => UNKNOWN : config ? shape.setting : () => undefined
  return { call, shape: Object.assign(shape, { setting }), parent: undefined, name: owner.name?.text ?? 'Adapted' }
}

function nameFor(c: Compiler, call: ts.Node): string | undefined {
  const { ExpressionWithTypeArguments, VariableDeclaration } = c.SyntaxKind
  const { parent } = call
  if (is(c, parent, 'PropertyAccessExpression') && ['rule', 'ruleAsync', 'extend'].includes(parent.name.text))
    return nameFor(c, parent.parent)
  const owner = parent.kind === ExpressionWithTypeArguments ? parent.parent.parent : parent
  const isNamed = owner !== parent || parent.kind === VariableDeclaration
  return isNamed ? (owner as ts.NamedDeclaration).name?.getText() : undefined
}

/** Where to report something about a field: at its name if this call has it, or else at the call's. */
export function siteOf({ call }: Declaration, field: Field): ts.Node {
  const isOwn = field.declaration && call.arguments.some((argument) => isInside(field.declaration, argument))
  return nameNodeOf(isOwn ? field.declaration : call.expression)
}

/** The fields that a call adds or declares again. */
export function ownFields({ shape, parent }: Declaration): Field[] {
  return [...shape.fields.values()].filter((field) => {
    const inherited = parent?.shape.fields.get(field.name)
    return !inherited || inherited.declaration !== field.declaration
  })
}
