import type ts from 'typescript'
import { baseOf } from '../compiler/classes'
import { type Compiler, cached, is } from '../compiler/compiler'
import { isInside, nameNodeOf } from '../compiler/syntax'
import { typeAt } from '../compiler/types'
import { UNKNOWN } from './constants'
import { libraryCall, operationAt } from './library'
import { inheritedBy } from './lineage'
import { createShape, type Field, type Shape, shapeOf } from './shape'

/** A call that gives fields to a model: `Model`, `Dataclass`, `t.object`, `extend` and the like. */
export interface Declaration {
  readonly call: ts.CallExpression
  /** The arguments of the call that give the fields and the config. */
  readonly fields: ts.Expression | undefined
  readonly config: ts.Expression | undefined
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
  const { subject, args = [] } = operationAt(c, call) ?? {}
  const node = builder === 'extend' ? subject : undefined
  const inherited = node && shapeOf(c, typeAt(c, node))
  const [fields, config] = builder === 'extend' || builder === 'adapt' ? args : call.arguments
  const name = ownerOf(c, call)?.name?.getText() ?? shape.name
  return { call, fields, config, shape, parent: inherited && { node, shape: inherited }, name }
})

function decoratorAt(c: Compiler, call: ts.CallExpression): Declaration | undefined {
  const [fields, config] = call.arguments.map((node) => typeAt(c, node))
  const owner = call.parent.parent
  if (!fields || !is(c, owner, 'ClassDeclaration', 'ClassExpression')) return undefined
  const shape = createShape(c, 'adapter', undefined, fields, config)
  // The config of an adapted parent is inherited, and no type shows it.
  const setting = baseOf(c, owner) ? () => UNKNOWN : config ? shape.setting : () => undefined
  return {
    call,
    fields: call.arguments[0],
    config: call.arguments[1],
    shape: Object.assign(shape, { setting }),
    parent: undefined,
    name: owner.name?.text ?? 'Adapted',
  }
}

/** The class or variable that is declared with a call, perhaps after rules and more fields are added to it. */
export function ownerOf(c: Compiler, call: ts.Node): ts.NamedDeclaration | undefined {
  const { parent } = call
  const outer = is(c, parent, 'PropertyAccessExpression') ? parent.parent : parent
  if (inheritedBy(c, outer) === call) return ownerOf(c, outer)
  if (parent.kind === c.SyntaxKind.ExpressionWithTypeArguments) return parent.parent.parent as ts.ClassLikeDeclaration
  return is(c, parent, 'VariableDeclaration') ? parent : undefined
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
