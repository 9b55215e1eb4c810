import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { bare, initializerOf, keyOf, nameNodeOf } from '../compiler/syntax'
import { propertyOf, typeAt } from '../compiler/types'
import { type Declaration, ownFields, siteOf } from '../reading/declarations'
import { hasLayer } from '../reading/library'
import { originOf } from '../reading/origin'
import { type Field, shapeOf } from '../reading/shape'
import { hasFlag } from '../reading/wire-keys'
import { type Context, type Fix, inserting, type Rule } from './rule'

/** A field that one model keeps out of its JSON, and that a model made from that one writes. */
export const exposedField: Rule = {
  name: 'exposed-field',
  code: 770020,
  level: 'warning',
  declaration(declaration, context) {
    const { c } = context
    const { parent, shape, fields } = declaration
    for (const field of parent ? ownFields(declaration) : []) {
      judge(declaration, parent?.shape.fields.get(field.name), field, siteOf(declaration, field), context)
    }

    const literal = fields && bare(c, fields)
    const parts = is(c, literal, 'ObjectLiteralExpression') ? literal.properties : literal ? [literal] : []
    for (const part of parts) {
      const value = initializerOf(c, part)
      if (is(c, value, 'PropertyAccessExpression')) {
        const original = lentFields(c, value.expression).find(({ name }) => name === value.name.text)
        judge(declaration, original, shape.fields.get(keyOf(c, part) ?? ''), nameNodeOf(part), context)
      }
      if (value) continue
      const lent = lentFields(c, is(c, part, 'SpreadAssignment') ? part.expression : part)
      for (const original of lent) {
        const field = shape.fields.get(original.name)
        const isReplaced = field && field.declaration !== original.declaration
        judge(declaration, original, field, isReplaced ? siteOf(declaration, field) : part, context)
      }
    }
  },
}

/** The fields of `Card` that an expression `Card.fields` stands for. */
function lentFields(c: Compiler, expression: ts.Node): Field[] {
  const { node } = originOf(c, { node: expression })
  const isFields = is(c, node, 'PropertyAccessExpression') && node.name.text === 'fields'
  return [...((isFields ? shapeOf(c, typeAt(c, node.expression)) : undefined)?.fields.values() ?? [])]
}

function judge(
  { name }: Declaration,
  original: Field | undefined,
  field: Field | undefined,
  site: ts.Node,
  { c, report }: Context,
): void {
  const was = original && hidingOf(c, original)
  if (!was || !field) return
  const now = hidingOf(c, field)
  if (now && (now !== 'partly excluded' || was === now)) return
  report(
    site,
    `${name}.${field.name} is written in JSON, but ${original.shape.name}.${original.name} is ${was}. Declare it with .exclude(${was === 'partly excluded' ? '…' : ''}), or leave it out.`,
    was === 'partly excluded' ? undefined : excluding(c, site),
  )
}

function hidingOf(c: Compiler, field: Field): 'initOnly' | 'excluded' | 'partly excluded' | undefined {
  const initOnly = field.shape.setting('initOnly')
  if (Array.isArray(initOnly) && initOnly.includes(field.name)) return 'initOnly'
  if (hasFlag(c, field, 'excluded')) return 'excluded'
  return hasLayer(c, field.type, 'Selected') ? 'partly excluded' : undefined
}

function excluding(c: Compiler, name: ts.Node): Fix | undefined {
  const value = is(c, name.parent, 'PropertyAssignment') ? name.parent.initializer : undefined
  if (!is(c, value, 'Identifier', 'CallExpression', 'PropertyAccessExpression')) return undefined
  if (!propertyOf(c, typeAt(c, value), 'exclude')) return undefined
  return { title: 'Add .exclude()', edits: [inserting(value.end, '.exclude()')] }
}
