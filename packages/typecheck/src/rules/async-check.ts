import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { bare, finalProperties, initializerOf, methodCall, nameNodeOf } from '../compiler/syntax'
import { alternativesOf, resultsOf, typeAt } from '../compiler/types'
import { isType, libraryCall } from '../reading/library'
import { originOf } from '../reading/origin'
import type { Context, Rule } from './rule'

const MODIFIERS = ['check', 'before', 'after', 'encode', 'default', 'rule']
const CONFIG_HOOKS = ['prepare', 'postInit', 'fromAttributes']
const CUSTOM_HOOKS = ['is', 'decode', 'encode']

/** A check, rule or hook that returns a Promise, which nothing would wait for. */
export const asyncCheck: Rule = {
  name: 'async-check',
  code: 770013,
  call(call, context) {
    const { c } = context
    const [first, second] = call.arguments
    const { method = '', receiver } = methodCall(c, call) ?? {}
    if (!first) return
    if (receiver && MODIFIERS.includes(method) && isType(c, typeAt(c, receiver))) {
      const callback = method === 'rule' && second && !isFunction(c, first) ? second : first
      if (isAsync(c, typeAt(c, bare(c, callback)))) context.report(callback, messageFor(`The callback of .${method}`))
    } else if (libraryCall(c, call) === 'custom') findHooks(first, CUSTOM_HOOKS, context)
  },
  declaration({ call }, context) {
    const config = call.arguments[libraryCall(context.c, call) === 'adapt' ? 2 : 1]
    if (config) findHooks(config, CONFIG_HOOKS, context)
  },
}

function messageFor(what: string): string {
  return `${what} returns a Promise, but modelcast never waits for one. Do the asynchronous work before or after the call, and pass what is needed as its context.`
}

function findHooks(options: ts.Node, names: readonly string[], { c, report }: Context): void {
  const { node } = originOf(c, { node: options })
  if (!is(c, node, 'ObjectLiteralExpression')) return
  for (const [name, property] of finalProperties(c, node)) {
    if (!names.includes(name)) continue
    if (!isAsync(c, typeAt(c, bare(c, initializerOf(c, property) ?? property)))) continue
    report(node === bare(c, options) ? nameNodeOf(property) : options, messageFor(`The ${name} hook`))
  }
}

function isFunction(c: Compiler, node: ts.Node): boolean {
  return resultsOf(c, typeAt(c, node)).length > 0
}

function isAsync(c: Compiler, callback: ts.Type): boolean {
  const isThenable = (type: ts.Type): boolean => {
    const then = type.flags & c.TypeFlags.Object ? c.checker.getPropertyOfType(type, 'then') : undefined
    return then !== undefined && resultsOf(c, c.checker.getTypeOfSymbol(then)).length > 0
  }
  const results = resultsOf(c, callback)
  return results.length > 0 && results.every((result) => alternativesOf(c, result).some(isThenable))
}
