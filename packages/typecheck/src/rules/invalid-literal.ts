import type { Issue } from '@modelcast/core'
import { formatPath, isPlain } from '@modelcast/core/kit'
import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { bare, keyOf, soleResult } from '../compiler/syntax'
import { constantAt, isKnown } from '../reading/constants'
import { declarationAt } from '../reading/declarations'
import { standInAt, underConfig } from '../reading/defs'
import { constructorInputs, type Input, updateInputs, validates } from '../reading/inputs'
import { libraryCall, operationAt } from '../reading/library'
import { partsOf } from '../reading/parts'
import type { Shape } from '../reading/shape'
import { brokenBy } from '../reading/verdict'
import type { Context, Rule } from './rule'

/** A literal default, fallback or constructor argument that the field's constraints refuse. */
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
    const fallback = libraryCall(c, call) === 'catch' ? 'fallback' : 'default'
    judge(fallbackInputs(c, call), `Change the ${fallback}, or the constraint.`, context)
  },
}

function judge(inputs: readonly Input[], advice: string, { c, report }: Context): void {
  for (const { node, def, place, shape, isSplit } of inputs.flatMap((input) => partsOf(c, input))) {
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

function fallbackInputs(c: Compiler, call: ts.CallExpression): Input[] {
  const { name, subject, args: [given] = [] } = operationAt(c, call) ?? {}
  if ((name !== 'default' && name !== 'catch') || !subject || !given) return []
  const type = standInAt(c, subject)
  const field = fieldAround(c, call)
  const def = field ? underConfig(field.shape, type).value : type.def
  const node = soleResult(c, bare(c, given)) ?? given
  const place = field?.place ?? (name === 'default' ? 'The default' : 'The fallback')
  return def ? [{ node, def, place, form: 'code', isLenient: true }] : []
}

/** The field whose declaration a call is written in. */
function fieldAround(c: Compiler, call: ts.Node): { shape: Shape; place: string } | undefined {
  for (let node = call; node.parent; node = node.parent) {
    const outer = is(c, node, 'PropertyAssignment') ? node.parent.parent : undefined
    const declaration = is(c, outer, 'CallExpression') ? declarationAt(c, outer) : undefined
    if (declaration) return { shape: declaration.shape, place: `${declaration.name}.${keyOf(c, node)}` }
  }
  return undefined
}
