import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { bare, finalProperties, initializerOf, nameNodeOf } from '../compiler/syntax'
import { alternativesOf, propertyOf, resultsOf, typeAt } from '../compiler/types'
import { type Operation, operationAt } from '../reading/library'
import { originOf } from '../reading/origin'
import { type Context, type Rule, replacing } from './rule'

const CHECKS = ['check', 'rule']
const MODIFIERS = ['before', 'after', 'transform', 'encode', 'default', 'catch']
const CONFIG_HOOKS = ['prepare', 'postInit', 'fromAttributes']
const TYPE_HOOKS = ['is', 'decode', 'encode']

/** A check, rule or hook that returns a Promise, which nothing would wait for. */
export const asyncCheck: Rule = {
  name: 'async-check',
  code: 770013,
  call(call, context) {
    const { c, report } = context
    const operation = operationAt(c, call)
    if (!operation) return
    const { name, subject, args } = operation
    if (name === 'custom') findHooks(subject, TYPE_HOOKS, context)
    if (name === 'codec' && args[1]) findHooks(args[1], TYPE_HOOKS, context)
    if (!CHECKS.includes(name) && !MODIFIERS.includes(name)) return
    const [first, second] = args
    const callback = name === 'rule' && first && second && !isFunction(c, first) ? second : first
    if (!callback || !isAsync(c, callback)) return
    if (CHECKS.includes(name)) offerAsync(call, operation, callback, context)
    else report(callback, messageFor(`The callback of .${name}`))
  },
  declaration({ config }, context) {
    if (config) findHooks(config, CONFIG_HOOKS, context)
  },
}

function offerAsync(call: ts.CallExpression, { name, subject }: Operation, callback: ts.Node, context: Context): void {
  const { c, report } = context
  const waiting = `${name}Async`
  const isMethod = subject !== call.arguments[0]
  // A model class has `check`, but not `checkAsync`.
  const isOffered = isMethod && propertyOf(c, typeAt(c, subject), waiting) !== undefined
  const advice = isOffered ? `.${waiting}` : isMethod ? `typeOf(…).${waiting}` : waiting
  report(
    callback,
    `The callback of .${name} returns a Promise, but .${name} does not wait for it. Use ${advice}, and parse with parseAsync.`,
    isOffered
      ? { title: `Use .${waiting}`, edits: [replacing(nameNodeOf(bare(c, call.expression)), waiting)] }
      : undefined,
  )
}

function messageFor(what: string): string {
  return `${what} returns a Promise, but only .checkAsync and .ruleAsync can wait. Do the asynchronous work before or after the call, and pass what is needed as its context.`
}

function findHooks(options: ts.Node, names: readonly string[], { c, report }: Context): void {
  const { node } = originOf(c, { node: options })
  if (!is(c, node, 'ObjectLiteralExpression')) return
  for (const [name, property] of finalProperties(c, node)) {
    if (!names.includes(name)) continue
    if (!isAsync(c, initializerOf(c, property) ?? property)) continue
    report(node === bare(c, options) ? nameNodeOf(property) : options, messageFor(`The ${name} hook`))
  }
}

function isFunction(c: Compiler, node: ts.Node): boolean {
  return resultsOf(c, typeAt(c, node)).length > 0
}

function isAsync(c: Compiler, given: ts.Node): boolean {
  const callback = bare(c, given)
  if (is(c, callback, 'StringLiteral', 'NumericLiteral', 'TrueKeyword', 'FalseKeyword', 'NullKeyword')) return false
  if (is(c, callback, 'ArrayLiteralExpression', 'ObjectLiteralExpression')) return false
  const isThenable = (type: ts.Type): boolean => {
    const then = type.flags & c.TypeFlags.Object ? c.checker.getPropertyOfType(type, 'then') : undefined
    return then !== undefined && resultsOf(c, c.checker.getTypeOfSymbol(then)).length > 0
  }
  const results = resultsOf(c, typeAt(c, callback))
  return results.length > 0 && results.every((result) => alternativesOf(c, result).some(isThenable))
}
