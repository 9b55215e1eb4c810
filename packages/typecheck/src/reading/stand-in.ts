// A stand-in is a real type of core's, built from what the source shows. It never refuses what the original takes.

import type { Def, Type } from '@modelcast/core'
import { checkDef, childrenOf } from '@modelcast/core/kit'
import type ts from 'typescript'
import { calleeOf } from '../compiler/callee'
import { type Compiler, is } from '../compiler/compiler'
import { symbolAt } from '../compiler/symbols'
import { finalProperties, initializerOf, soleResult } from '../compiler/syntax'
import { typeAt } from '../compiler/types'
import { type Arguments, builderNamed } from './builders'
import { constantAt } from './constants'
import { isType, libraryCall, operationAt } from './library'
import { modify } from './modifiers'
import { abstain, opaque, unseen } from './opaque'
import { originOf, type Source } from './origin'
import { attempt } from './refusal'
import type { Shape } from './shape'
import { sketch } from './sketch'
import { hasWaitingRule } from './waiting-rules'

/** What reading one type needs. */
export interface Reading {
  readonly c: Compiler
  /** The calls of `t.lazy` that have been read. */
  readonly lazies: Map<ts.Node, Type>
  forShape(shape: Shape): Type
  /** What a type parameter stands for, in the field of a generic model. */
  instantiate?(parameter: ts.Type): ts.Type | undefined
  /** Hears of each call that core refuses. */
  onProblem?(call: Source, problem: string): void
}

// A factory may call itself.
const MAX_DEPTH = 48

/** The stand-in for an expression whose value is a `t` type or a model class. */
export function readType(reading: Reading, source: Source, depth = 0): Type {
  const { c } = reading
  if (depth > MAX_DEPTH) return unseen()
  const origin = originOf(c, source)
  const { node } = origin
  if (is(c, node, 'CallExpression')) {
    const { value, problem } = attempt(() => readCall(reading, node, origin.scope, depth + 1))
    if (problem !== undefined) reading.onProblem?.(origin, problem)
    if (value || problem !== undefined) return value ?? opaque()
  }
  const reused = is(c, node, 'PropertyAccessExpression') && reusedField(c, node)
  if (reused) return readType(reading, { node: reused }, depth + 1)
  const type = typeAt(c, node)
  const argument = type.flags & c.TypeFlags.TypeParameter ? reading.instantiate?.(type) : undefined
  const sketched = sketch(c, argument ?? type, reading.forShape)
  return hasWaitingRule(c, node) ? sketched.checkAsync(abstain) : sketched
}

/** The declaration of `name` in `User.fields.name`. */
function reusedField(c: Compiler, node: ts.PropertyAccessExpression): ts.Node | undefined {
  const isField = is(c, node.expression, 'PropertyAccessExpression') && node.expression.name.text === 'fields'
  return isField ? initializerOf(c, c.declarationOf(symbolAt(c, node))) : undefined
}

function readCall(reading: Reading, call: ts.CallExpression, scope: Source['scope'], depth: number): Type | undefined {
  const { c } = reading
  const read = (source: Source): Type => readType(reading, source, depth)
  if (call.arguments.some((argument) => is(c, argument, 'SpreadElement'))) return undefined
  const name = libraryCall(c, call)
  if (name === undefined) return readFactory(c, call, scope, read)
  const operation = operationAt(c, call)
  const modified =
    operation &&
    modify(name, () => read({ node: operation.subject, scope }), argumentsOf(c, operation.args, scope, read))
  if (modified) return modified
  // A recursive type leads back to its `t.lazy`. Inside a factory, that may stand for another type each time.
  const known = reading.lazies.get(call)
  if (known) return scope ? opaque() : known
  const built = builderNamed(name)?.(argumentsOf(c, call.arguments, scope, read))
  if (built && name === 'lazy') reading.lazies.set(call, built)
  if (built) checkDef(built.def)
  return built
}

/** Reads a function of the user's that only returns a type, with the call's arguments in place of its parameters. */
function readFactory(
  c: Compiler,
  call: ts.CallExpression,
  scope: Source['scope'],
  read: (source: Source) => Type,
): Type | undefined {
  // The signature would do for a function that is declared, but a variable may hold any function of that type.
  const { node: callee } = originOf(c, { node: call.expression, scope })
  const factory = is(c, callee, 'ArrowFunction', 'FunctionExpression') ? callee : c.declarationOf(symbolAt(c, callee))
  const result = soleResult(c, factory)
  if (!result || factory !== calleeOf(c, call) || !isType(c, typeAt(c, call))) return undefined
  // The instantiated type says more about a generic model than its declaration does.
  if (c.checker.getPropertyOfType(typeAt(c, call), 'fields')) return undefined
  const inner = new Map<ts.Node, Source | undefined>()
  for (const [index, parameter] of (factory as ts.SignatureDeclaration).parameters.entries()) {
    const argument = call.arguments[index]
    const fallback = parameter.initializer && { node: parameter.initializer, scope: inner }
    if (!parameter.dotDotDotToken) inner.set(parameter, argument ? { node: argument, scope } : fallback)
  }
  return read({ node: result, scope: inner })
}

function argumentsOf(
  c: Compiler,
  args: readonly ts.Node[],
  scope: Source['scope'],
  read: (source: Source) => Type,
): Arguments {
  const at = (index: number): Partial<Source> => {
    const node = args[index]
    return node ? originOf(c, { node, scope }) : {}
  }
  const typeOf = ({ node, scope }: Partial<Source>): Type => (node ? read({ node, scope }) : unseen())
  const itemsAt = (index: number): Source[] | undefined => {
    const { node, scope } = at(index)
    const isListed = is(c, node, 'ArrayLiteralExpression') && !node.elements.some((one) => is(c, one, 'SpreadElement'))
    return isListed ? node.elements.map((one) => ({ node: one, scope })) : undefined
  }
  return {
    count: args.length,
    constant(index) {
      const node = args[index]
      return node && constantAt(c, { node, scope })
    },
    type: (index) => typeOf(at(index)),
    types: (index) => itemsAt(index)?.map(read),
    parts(index) {
      const parts = itemsAt(index)?.map((item) => {
        const text = constantAt(c, item)
        return typeof text === 'string' ? text : read(item)
      })
      const isSeen = (def: Def): boolean => def.kind !== 'before' && childrenOf(def).every(isSeen)
      return parts?.every((part) => typeof part === 'string' || isSeen(part.def)) ? parts : undefined
    },
    typeOption(index, key) {
      const { node, scope } = at(index)
      const value = is(c, node, 'ObjectLiteralExpression') && initializerOf(c, finalProperties(c, node).get(key))
      return value ? read({ node: value, scope }) : undefined
    },
    result(index) {
      const { node, scope } = at(index)
      const result = soleResult(c, node)
      return result ? read({ node: result, scope }) : unseen()
    },
  }
}
