import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { bare, eachNode, hasModifier, nameNodeOf } from '../compiler/syntax'
import { ownerOf, ownFields, siteOf } from '../reading/declarations'
import { valueTypeOf } from '../reading/library'
import { lineageOf } from '../reading/lineage'
import type { Rule } from './rule'

/** A field that `extend` declares again, with a type that a method of the parent's is not written for. */
export const incompatibleOverride: Rule = {
  name: 'incompatible-override',
  code: 770007,
  declaration(declaration, { c, report }) {
    const { parent, name } = declaration
    if (!parent) return
    const overridden = overriddenAt(c, declaration.call)
    for (const field of ownFields(declaration)) {
      const inherited = parent.shape.fields.get(field.name)
      const [was, now] = [inherited && valueTypeOf(c, inherited.type), inherited && valueTypeOf(c, field.type)]
      if (!was || !now || c.checker.isTypeAssignableTo(now, was)) continue
      const reader = lineageOf(c, parent.node)
        .flatMap((owner) => [...owner.members])
        .find((member) => !overridden.has(member.name?.getText()) && reads(c, member, field.name))
      if (!reader) continue
      const owner = (reader.parent as ts.ClassLikeDeclaration).name?.text ?? parent.shape.name
      const member = reader.name ? `${owner}.${reader.name.getText()}` : `the constructor of ${owner}`
      report(
        siteOf(declaration, field),
        `${name}.${field.name} becomes ${c.checker.typeToString(now)}, but ${member} uses it as ${c.checker.typeToString(was)}. Keep a type that fits, or override the member too.`,
      )
    }
  },
}

/** The names of the members of the class that extends a call. */
function overriddenAt(c: Compiler, call: ts.Node): Set<string | undefined> {
  const owner = ownerOf(c, call)
  const members = is(c, owner, 'ClassDeclaration', 'ClassExpression') ? owner.members : []
  return new Set(members.flatMap((member) => (hasModifier(c, member, 'Static') ? [] : (member.name?.getText() ?? []))))
}

function reads(c: Compiler, member: ts.Node, name: string): boolean {
  if (hasModifier(c, member, 'Static')) return false
  const isThis = (node: ts.Node | undefined): boolean => node !== undefined && is(c, bare(c, node), 'ThisKeyword')
  let isRead = false
  eachNode(member, (node) => {
    if (is(c, node, 'PropertyAccessExpression')) isRead ||= node.name.text === name && isThis(node.expression)
    if (is(c, node, 'ElementAccessExpression')) {
      isRead ||=
        is(c, node.argumentExpression, 'StringLiteral') &&
        node.argumentExpression.text === name &&
        isThis(node.expression)
    }
    if (is(c, node, 'BindingElement')) {
      isRead ||= (node.propertyName ?? nameNodeOf(node)).getText() === name && isThis(node.parent.parent.initializer)
    }
  })
  return isRead
}
