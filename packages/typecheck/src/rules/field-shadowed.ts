import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { nameNodeOf } from '../compiler/syntax'
import { ownFields, siteOf } from '../reading/declarations'
import { mayBeCaughtInUse } from '../reading/expected-errors'
import { lineageOf, type Member, membersOf } from '../reading/lineage'
import type { Shape } from '../reading/shape'
import type { Fix, Rule } from './rule'

/** A class field or a method that overwrites a model's field. */
export const fieldShadowed: Rule = {
  name: 'field-shadowed',
  code: 770001,
  model(node, shape, { c, report }) {
    for (const member of membersOf(c, node).filter((one) => clashes(one, shape))) {
      const fix = declaring(c, member.node)
      const advice = fix
        ? 'Remove it, or write "declare" before it.'
        : member.sort === 'class field'
          ? 'Remove it, and give the field a .default(…) if it needs one.'
          : 'Rename one of them.'
      report(
        nameNodeOf(member.node),
        `${shape.name}.${member.name}: this ${member.sort} clashes with the model's field. ${advice}`,
        fix && { ...fix, isSafe: !mayBeCaughtInUse(c, node) },
      )
    }
  },
  declaration(declaration, { c, report }) {
    const { shape, parent, name } = declaration
    if (!parent) return
    const inherited = lineageOf(c, parent.node).flatMap((owner) => membersOf(c, owner))
    for (const field of ownFields(declaration).filter((one) => !parent.shape.fields.has(one.name))) {
      const member = inherited.find((one) => one.name === field.name && clashes(one, shape))
      if (!member) continue
      report(
        siteOf(declaration, field),
        `${name}.${field.name}: this field clashes with a ${member.sort} that it inherits from ${parent.shape.name}. Rename one of them.`,
      )
    }
  },
}

function clashes({ name, sort }: Member, shape: Shape): boolean {
  if (!shape.fields.has(name)) return false
  // An `initOnly` field is not kept, so its name is free on the instance.
  const initOnly = shape.setting('initOnly') ?? []
  return sort !== 'class field' || (Array.isArray(initOnly) && !initOnly.includes(name))
}

/** A field without a value was only meant to state a type, which is what `declare` does. */
function declaring(c: Compiler, node: ts.Node): Fix | undefined {
  if (!is(c, node, 'PropertyDeclaration') || node.initializer) return undefined
  const { text, fileName } = node.getSourceFile()
  if (!/\.[cm]?tsx?$/.test(fileName)) return undefined
  const start = node.getStart()
  const modifiers = text.slice(start, node.name.getStart())
  if (!/^[a-z\s]*$/.test(modifiers)) return undefined
  // Neither `override` nor `!` may go with `declare`.
  const end = node.name.end + (text[node.name.end] === '!' ? 1 : 0)
  const declared = `declare ${modifiers.replace(/override\s+/, '')}${node.name.getText()}`
  return { title: 'Write "declare" before the class field', edits: [{ start, end, text: declared }] }
}
