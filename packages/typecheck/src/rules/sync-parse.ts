import type ts from 'typescript'
import { baseOf, classOf } from '../compiler/classes'
import { type Compiler, is } from '../compiler/compiler'
import {
  bare,
  enclosing,
  finalProperties,
  hasModifier,
  isFunction,
  isInside,
  methodCall,
  nameNodeOf,
} from '../compiler/syntax'
import { propertyOf, typeAt } from '../compiler/types'
import { defOfField, standInAt, standInFor } from '../reading/defs'
import { mayBeCaught } from '../reading/expected-errors'
import { optionsAt, typeCalled, updateInputs } from '../reading/inputs'
import { libraryCall } from '../reading/library'
import { shapeOfInstance } from '../reading/shape'
import { waitingIn } from '../reading/waiting'
import { hasWaitingRule, mayWait } from '../reading/waiting-rules'
import { type Fix, inserting, type Rule, replacing } from './rule'

/** A synchronous call on a type that has a check that waits. It throws, whatever the input. */
export const syncParse: Rule = {
  name: 'sync-parse',
  code: 770017,
  call(call, { c, report }) {
    const found = mayWait(c) ? synchronousCall(c, call) : undefined
    const options = found?.place === undefined ? undefined : optionsAt(c, found.options)
    if (!found || !options || options.skipAsync) return
    const { name, place, hasAsyncMethod } = found
    const callee = nameNodeOf(bare(c, call.expression))
    const advice =
      name === 'copy'
        ? 'Pass { skipAsync: true }, and give the copy to validateAsync'
        : `Use ${name}Async, or pass { skipAsync: true } to leave it out`
    report(
      callee,
      `${place} has a check that waits, so ${name} throws. ${advice}.`,
      hasAsyncMethod ? awaiting(c, call, callee) : undefined,
    )
  },
}

interface SynchronousCall {
  readonly name: string
  /** Where it would meet a check that waits, if it would. */
  readonly place: string | undefined
  readonly options: ts.Node | undefined
  readonly hasAsyncMethod?: boolean | undefined
}

function synchronousCall(c: Compiler, call: ts.CallExpression): SynchronousCall | undefined {
  const [first, second, third] = call.arguments
  if (!first) return undefined
  const type = typeCalled(c, call, ['parse', 'safeParse'])
  const name = type ? methodCall(c, call)?.method : libraryCall(c, call)
  const hasAsyncMethod = type && propertyOf(c, typeAt(c, type), 'parseAsync') !== undefined
  if (type && name) return { name, place: waitingInType(c, type), options: second, hasAsyncMethod }
  if (name === 'fromJson' || name === 'safeFromJson') return { name, place: waitingInType(c, first), options: third }
  if (name === 'validate') return { name, place: waitingInInstance(c, first), options: second }
  return name === 'copy' ? { name, place: waitingInUpdate(c, call), options: second } : undefined
}

function waitingInType(c: Compiler, type: ts.Node): string | undefined {
  const place = is(c, bare(c, type), 'Identifier') ? type.getText() : 'This type'
  return waitingIn(c, standInAt(c, type).def, place, false)
}

function waitingInInstance(c: Compiler, instance: ts.Node): string | undefined {
  const type = typeAt(c, instance)
  const shape = shapeOfInstance(c, type)
  if (!shape) return undefined
  const owner = classOf(c, type)
  if (hasWaitingRule(c, owner && baseOf(c, owner))) return shape.name
  return waitingIn(c, standInFor(c, shape).def, shape.name, true)
}

function waitingInUpdate(c: Compiler, call: ts.CallExpression): string | undefined {
  const [update] = updateInputs(c, call)
  const literal = update && bare(c, update.node)
  if (!is(c, literal, 'ObjectLiteralExpression')) return undefined
  const shape = shapeOfInstance(c, typeAt(c, call.arguments[0] as ts.Node))
  return [...finalProperties(c, literal).keys()]
    .flatMap((key) => shape?.fields.get(key) ?? [])
    .map((field) => waitingIn(c, defOfField(c, field), `${field.shape.name}.${field.name}`, true))
    .find(Boolean)
}

/** Where `await` may be written, the async form of the call takes its place. */
function awaiting(c: Compiler, call: ts.CallExpression, method: ts.Node): Fix | undefined {
  const outer = enclosing(call, (node) => isFunction(c, node) || is(c, node, 'ClassDeclaration', 'ClassExpression'))
  if (!isFunction(c, outer) || !hasModifier(c, outer, 'Async') || !outer.body || !isInside(call, outer.body))
    return undefined
  const name = `${method.getText()}Async`
  const renamed = replacing(method, name)
  const { parent } = call
  const fix = { title: `Await ${name}`, isSafe: !mayBeCaught(c, call) }
  if (is(c, parent, 'AwaitExpression')) return { ...fix, edits: [renamed] }
  const standsAlone =
    is(
      c,
      parent,
      'VariableDeclaration',
      'ReturnStatement',
      'ExpressionStatement',
      'ArrowFunction',
      'PropertyAssignment',
    ) ||
    (is(c, parent, 'CallExpression') && parent.expression !== call)
  if (standsAlone) return { ...fix, edits: [inserting(call.getStart(), 'await '), renamed] }
  // A statement that starts with a bracket would continue the line above, where that has no semicolon.
  if (enclosing(call, (node) => is(c, node, 'ExpressionStatement'))?.getStart() === call.getStart()) return undefined
  return { ...fix, edits: [inserting(call.getStart(), '(await '), renamed, inserting(call.end, ')')] }
}
