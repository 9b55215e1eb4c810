import type { Def } from '@modelcast/core'
import { isWrapper } from '@modelcast/core/kit'
import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { initializerOf, isInside, methodCall, nameNodeOf } from '../compiler/syntax'
import { propertyOf } from '../compiler/types'
import { ownFields } from '../reading/declarations'
import { declaredType } from '../reading/defs'
import { type Edit, inserting, type Rule, stringLiteral } from './rule'

/** A field's doc comment that the JSON Schema will not show, since comments are gone at run time. */
export const undescribedField: Rule = {
  name: 'undescribed-field',
  code: 770016,
  level: 'off',
  declaration(declaration, { c, report }) {
    for (const field of [...ownFields(declaration), ...declaration.shape.computed.values()]) {
      const property = field.declaration
      const value = initializerOf(c, property)
      const file = declaration.call.getSourceFile()
      if (!property || !value || property.getSourceFile() !== file) continue
      if (declaration.parent && !declaration.call.arguments.some((argument) => isInside(property, argument))) continue
      const comment = docCommentOf(property)
      if (!comment || isDescribed(declaredType(c, field).def)) continue
      report(
        nameNodeOf(property),
        `${field.name}: the JSON Schema will not show this doc comment. Copy it into .meta({ description }).`,
        // A type of `modelcast/mini` has no such method.
        propertyOf(c, field.type, 'meta') && {
          title: 'Copy the comment into .meta',
          edits: describing(c, value, `description: ${stringLiteral(comment, file)}`),
        },
      )
    }
  },
}

/** The doc comment before a node, without its tags, and with each paragraph on one line. */
function docCommentOf(node: ts.Node): string | undefined {
  const trivia = node.getSourceFile().text.slice(node.pos, node.getStart())
  const comments = trivia.match(/\/\/.*|\/\*[\s\S]*?\*\//g) ?? []
  return comments
    .findLast((comment) => comment.startsWith('/**'))
    ?.slice(3, -2)
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t]*\*?[ \t]*|[ \t]+$/gm, '')
    .replace(/(?:^|\s)@\w[\s\S]*/, '')
    .replace(/\{@link\w* ([^}]*)\}/g, '$1')
    .trim()
    .replace(/(?<!\n)\n(?!\n|[-*] |\d+\. )/g, ' ')
}

function isDescribed(def: Def): boolean {
  return (def.kind === 'annotated' && def.meta?.description !== undefined) || (isWrapper(def) && isDescribed(def.inner))
}

function describing(c: Compiler, value: ts.Node, entry: string): Edit[] {
  for (let node = value, call = methodCall(c, node); call; node = call.receiver, call = methodCall(c, node)) {
    const meta = call.method === 'meta' ? (node as ts.CallExpression).arguments[0] : undefined
    const last = is(c, meta, 'ObjectLiteralExpression') ? meta.properties.at(-1) : undefined
    if (last) return [inserting(last.end, `, ${entry}`)]
  }
  const meta = `.meta({ ${entry} })`
  if (is(c, value.parent, 'ShorthandPropertyAssignment')) return [inserting(value.end, `: ${value.getText()}${meta}`)]
  if (is(c, value, 'Identifier', 'CallExpression', 'PropertyAccessExpression')) return [inserting(value.end, meta)]
  return [inserting(value.getStart(), '('), inserting(value.end, `)${meta}`)]
}
