import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { symbolAt } from '../compiler/symbols'
import { bare, eachNode, finalProperties, isFunction, keyOf, methodCall, nameNodeOf } from '../compiler/syntax'
import { alternativesOf, typeAt } from '../compiler/types'
import { operationAt } from '../reading/library'
import { originOf } from '../reading/origin'
import { shapeOfInstance } from '../reading/shape'
import { hasFlag } from '../reading/wire-keys'
import type { Rule } from './rule'

/** An encoder that copies a model into a plain object, where nothing says any more which fields are excluded. */
export const spreadModel: Rule = {
  name: 'spread-model',
  code: 770019,
  level: 'warning',
  call(call, { c, report }) {
    const { name, args: [given, wireType] = [] } = operationAt(c, call) ?? {}
    const callback = (name === 'encode' || name === 'encoder') && given && !wireType ? functionAt(c, given) : undefined
    if (!given || !callback) return
    const deleted = keysDeletedIn(c, callback)
    eachNode(callback, (node) => {
      for (const { site, source, without } of copiesAt(c, node)) {
        for (const type of alternativesOf(c, c.checker.getApparentType(typeAt(c, source)))) {
          const shape = shapeOfInstance(c, type)
          const shown = [...(shape?.fields.values() ?? [])]
            .filter((field) => hasFlag(c, field, 'excluded') && ![...without, ...deleted].includes(field.name))
            .map((field) => `${field.shape.name}.${field.name}`)
          if (shown.length === 0) continue
          report(
            callback === bare(c, given) ? site : given,
            `This encoder copies a model into a plain object, so the excluded ${shown.join(', ')} will be written. Pass a WireType as its last argument, or list the fields to write.`,
          )
        }
      }
    })
  },
}

function functionAt(c: Compiler, given: ts.Node): ts.Node | undefined {
  const { node } = originOf(c, { node: given })
  const declaration = is(c, node, 'Identifier') ? c.declarationOf(symbolAt(c, node)) : node
  return isFunction(c, declaration) ? declaration : undefined
}

function keysDeletedIn(c: Compiler, callback: ts.Node): (string | undefined)[] {
  const keys: (string | undefined)[] = []
  eachNode(callback, (node) => {
    if (is(c, node, 'DeleteExpression')) keys.push(keyOf(c, node.expression))
  })
  return keys
}

/** A copy of an object's properties, without some of them. */
interface Copy {
  readonly site: ts.Node
  readonly source: ts.Node
  readonly without: readonly (string | undefined)[]
}

/** The copies that `{ ...user }`, `const { id, ...rest } = user` and `Object.assign({}, user)` make. */
function copiesAt(c: Compiler, node: ts.Node): Copy[] {
  if (is(c, node, 'ObjectBindingPattern')) {
    const site = node.elements.find(({ dotDotDotToken }) => dotDotDotToken)
    const without = node.elements.map((one) => (one.propertyName ?? nameNodeOf(one)).getText())
    return site ? [{ site, source: node.parent.initializer ?? node.parent, without }] : []
  }
  // What another function does with a copy cannot be seen.
  if (is(c, node.parent, 'CallExpression', 'NewExpression')) return []
  if (is(c, node, 'ObjectLiteralExpression')) {
    const without = [...finalProperties(c, node).keys()]
    const spreads = node.properties.filter((property) => is(c, property, 'SpreadAssignment'))
    return spreads.map((site) => ({ site, source: site.expression, without }))
  }
  const { method, receiver } = methodCall(c, node) ?? {}
  if (method !== 'assign' || receiver?.getText() !== 'Object') return []
  const [, ...sources] = (node as ts.CallExpression).arguments
  const last = sources.at(-1)
  const without = is(c, last, 'ObjectLiteralExpression') ? last.properties.map((property) => keyOf(c, property)) : []
  return sources.map((source) => ({ site: source, source, without }))
}
