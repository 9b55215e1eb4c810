import type ts from 'typescript'
import { baseOf, classOf } from '../compiler/classes'
import { type Compiler, cached, is } from '../compiler/compiler'
import { hasModifier, keyOf } from '../compiler/syntax'
import { typeAt } from '../compiler/types'
import { libraryCall, operationAt } from './library'
import { originOf } from './origin'
import type { Shape } from './shape'

/** The classes that an expression's value is or extends, nearest first, as far as the source shows them. */
export function lineageOf(c: Compiler, expression: ts.Node | undefined): ts.ClassLikeDeclaration[] {
  const classes: ts.ClassLikeDeclaration[] = []
  const seen = new Set<ts.Node>()
  for (let node = expression; node && !seen.has(node); ) {
    seen.add(node)
    const own = classOf(c, typeAt(c, node))
    if (own) classes.push(own)
    node = own ? baseOf(c, own) : inheritedBy(c, originOf(c, { node }).node)
  }
  return classes
}

/** What a call of `extend`, `rule` or `ruleAsync` adds to. */
export function inheritedBy(c: Compiler, call: ts.Node): ts.Expression | undefined {
  const { name = '', subject } = operationAt(c, call) ?? {}
  return ['extend', 'rule', 'ruleAsync'].includes(name) ? subject : undefined
}

/** A class and those that it extends. */
export function withAncestors(c: Compiler, node: ts.ClassLikeDeclaration | undefined): ts.ClassLikeDeclaration[] {
  return node ? [node, ...lineageOf(c, baseOf(c, node))] : []
}

/** The argument of the `RootModel` call that a class goes back to. */
export function rootTypeOf(c: Compiler, shape: Shape): ts.Node | undefined {
  const eldest = withAncestors(c, shape.instance && classOf(c, shape.instance)).at(-1)
  let node: ts.Node | undefined = eldest && baseOf(c, eldest)
  while (operationAt(c, node)?.name.startsWith('rule')) node = operationAt(c, node)?.subject
  node &&= originOf(c, { node }).node
  return is(c, node, 'CallExpression') && libraryCall(c, node) === 'RootModel' ? node.arguments[0] : undefined
}

/** The constructor that a class declares, with its body if the source has one. */
export function constructorOf(c: Compiler, node: ts.ClassLikeDeclaration): ts.ConstructorDeclaration | undefined {
  return node.members.findLast((member) => is(c, member, 'Constructor'))
}

/** Something that a class puts on its instances or their prototype, under a key. */
export interface Member {
  readonly name: string
  readonly node: ts.Node
  readonly sort: 'class field' | 'method' | 'getter' | 'accessor'
}

/** The members of a class that exist at run time. */
export const membersOf: (c: Compiler, node: ts.ClassLikeDeclaration) => Member[] = cached((c, owner) => {
  const parameters = constructorOf(c, owner)?.parameters ?? []
  const promoted = parameters.filter((node) => hasModifier(c, node, 'Public', 'Private', 'Protected', 'Readonly'))
  return [...owner.members, ...promoted].flatMap((node) => {
    const name = keyOf(c, node)
    const sort = hasModifier(c, node, 'Static', 'Declare', 'Abstract') ? undefined : sortOf(c, node)
    return name !== undefined && sort ? [{ name, node, sort }] : []
  })
})

function sortOf(c: Compiler, node: ts.Node): Member['sort'] | undefined {
  if (is(c, node, 'GetAccessor')) return 'getter'
  if (is(c, node, 'MethodDeclaration')) return 'method'
  if (is(c, node, 'SetAccessor') || hasModifier(c, node, 'Accessor')) return 'accessor'
  if (is(c, node, 'Parameter')) return 'class field'
  if (!is(c, node, 'PropertyDeclaration')) return undefined
  // A declaration file does not say whether the field was written with `declare`.
  if (node.getSourceFile().isDeclarationFile) return undefined
  return node.initializer || definesClassFields(c) ? 'class field' : undefined
}

const ES2022 = 9

function definesClassFields({ options }: Compiler): boolean {
  return options.useDefineForClassFields ?? (options.target === undefined || options.target >= ES2022)
}
