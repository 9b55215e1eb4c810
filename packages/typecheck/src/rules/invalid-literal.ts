import type { Issue } from '@modelcast/core'
import { formatPath, isPlain } from '@modelcast/core/kit'
import type ts from 'typescript'
import { calleeOf } from '../compiler/callee'
import { type Compiler, is } from '../compiler/compiler'
import { bare, keyOf, methodCall, soleResult } from '../compiler/syntax'
import { constantAt, isKnown } from '../reading/constants'
import { declarationAt } from '../reading/declarations'
import { standInAt, underConfig } from '../reading/defs'
import { constructedBy, constructorInputs, type Input, updateInputs } from '../reading/inputs'
import { libraryCall } from '../reading/library'
import { partsOf } from '../reading/parts'
import type { Shape } from '../reading/shape'
import { brokenBy } from '../reading/verdict'
import type { Context, Rule } from './rule'

/** A literal default or constructor argument that the field's constraints refuse. */
export const invalidLiteral: Rule = {
  name: 'invalid-literal',
  code: 770002,
  construction(call, context) {
    if (validates(context.c, call)) judge(constructorInputs(context.c, call), 'Change the value.', context)
  },
  call(call, context) {
    const { c } = context
    if (validates(c, call)) judge(constructorInputs(c, call), 'Change the value.', context)
    judge(updateInputs(c, call), 'Change the value.', context)
    judge(defaultInputs(c, call), 'Change the default, or the constraint.', context)
  },
}

function judge(inputs: readonly Input[], advice: string, { c, report }: Context): void {
  for (const { node, def, place, shape, isSplit } of inputs.flatMap((input) => [...partsOf(c, input, false)])) {
    if (shape && isSplit) continue
    const value = constantAt(c, { node })
    if (value === undefined || !isKnown(value)) continue
    // The pieces of a literal are judged where they stand.
    const issue = brokenBy(def, value).find((one) => !isSplit || one.path.length === 0 || isAboutKey(one, value))
    if (!issue) continue
    const path = issue.path.length > 0 ? ` at ${formatPath(issue.path)}` : ''
    report(node, `${place}${path}: ${issue.message}. ${advice}`)
  }
}

function isAboutKey({ path, input }: Issue, record: unknown): boolean {
  const [key] = path
  return path.length === 1 && key === input && isPlain(record) && record[String(key)] !== input
}

/** Whether a call runs a constructor that validates. A dataclass's can be told not to. */
function validates(c: Compiler, call: ts.CallExpression | ts.NewExpression): boolean {
  const shape = constructedBy(c, call)
  if (!shape || (shape.setting('validateOnInit') ?? true) !== true) return false
  for (let outer: ts.Node = call; outer.parent; outer = outer.parent) {
    const called = is(c, outer, 'CallExpression') ? calleeOf(c, outer) : undefined
    if (called && keyOf(c, called) === 'withValidation') return false
  }
  return true
}

function defaultInputs(c: Compiler, call: ts.CallExpression): Input[] {
  const { method, receiver } = methodCall(c, call) ?? {}
  const [given] = call.arguments
  if (method !== 'default' || !receiver || !given || libraryCall(c, call) !== method) return []
  const type = standInAt(c, receiver)
  const owner = ownerOf(c, call)
  const def = owner ? underConfig(owner.shape, type).value : type.def
  return def ? [{ node: soleResult(c, bare(c, given)) ?? given, def, place: owner?.place ?? 'The default' }] : []
}

/** The field whose declaration a call is written in. */
function ownerOf(c: Compiler, call: ts.Node): { shape: Shape; place: string } | undefined {
  for (let node = call; node.parent; node = node.parent) {
    const outer = is(c, node, 'PropertyAssignment') ? node.parent.parent : undefined
    const declaration = is(c, outer, 'CallExpression') ? declarationAt(c, outer) : undefined
    if (declaration) return { shape: declaration.shape, place: `${declaration.name}.${keyOf(c, node)}` }
  }
  return undefined
}
