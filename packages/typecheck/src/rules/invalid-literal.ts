import { formatPath } from '@modelcast/core/kit'
import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { bare, keyOf, methodCall, soleResult } from '../compiler/syntax'
import { constantAt, isKnown } from '../reading/constants'
import { declarationAt } from '../reading/declarations'
import { standInAt, underConfig } from '../reading/defs'
import { constructorInputs, type Input, updateInputs } from '../reading/inputs'
import { builderOf } from '../reading/library'
import { partsOf } from '../reading/parts'
import { brokenBy } from '../reading/verdict'
import type { Context, Rule } from './rule'

/** A literal default or constructor argument that the field's constraints refuse. */
export const invalidLiteral: Rule = {
  name: 'invalid-literal',
  code: 770002,
  construction(call, context) {
    judge(constructorInputs(context.c, call), 'Change the value.', context)
  },
  call(call, context) {
    const { c } = context
    judge([...constructorInputs(c, call), ...updateInputs(c, call)], 'Change the value.', context)
    judge(defaultInputs(c, call), 'Change the default, or the constraint.', context)
  },
}

function judge(inputs: readonly Input[], advice: string, { c, report }: Context): void {
  for (const { node, def, place, shape, isSplit } of inputs.flatMap((input) => [...partsOf(c, input, false)])) {
    if (shape && isSplit) continue
    const value = constantAt(c, { node })
    if (value === undefined || !isKnown(value)) continue
    // The pieces of a literal are judged where they stand. A record's keys are no pieces.
    const isOwn = ({ path, input }: { path: readonly unknown[]; input?: unknown }): boolean =>
      !isSplit ||
      path.length === 0 ||
      (path.length === 1 &&
        path[0] === input &&
        typeof input === 'string' &&
        (value as Record<string, unknown>)[input] !== input)
    const issue = brokenBy(def, value).find(isOwn)
    if (!issue) continue
    const path = issue.path.length > 0 ? ` at ${formatPath(issue.path)}` : ''
    report(node, `${place}${path}: ${issue.message}. ${advice}`)
  }
}

function defaultInputs(c: Compiler, call: ts.CallExpression): Input[] {
  const { method, receiver } = methodCall(c, call) ?? {}
  const [given] = call.arguments
  if (method !== 'default' || !receiver || !given || builderOf(c, call) !== method) return []
  const type = standInAt(c, receiver)
  const owner = ownerOf(c, call)
  const def = owner ? underConfig(owner.shape, type).value : type.def
  return def ? [{ node: soleResult(c, bare(c, given)) ?? given, def, place: owner?.place ?? 'The default' }] : []
}

/** The field whose declaration a call is written in. */
function ownerOf(c: Compiler, call: ts.Node) {
  for (let node = call; node.parent; node = node.parent) {
    const outer = is(c, node, 'PropertyAssignment') ? node.parent.parent : undefined
    const declaration = is(c, outer, 'CallExpression') ? declarationAt(c, outer) : undefined
    if (declaration) return { shape: declaration.shape, place: `${declaration.name}.${keyOf(c, node)}` }
  }
  return undefined
}
