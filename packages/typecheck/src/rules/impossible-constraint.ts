import type { Def } from '@modelcast/core'
import { isPlain, tagsOf, withDelegates } from '@modelcast/core/kit'
import type ts from 'typescript'
import { calleeOf } from '../compiler/callee'
import { type Compiler, cached } from '../compiler/compiler'
import { isTopLevelName } from '../compiler/symbols'
import { isInside, methodCall, nameNodeOf, soleResult } from '../compiler/syntax'
import { builderNamed } from '../reading/builders'
import { siteOf } from '../reading/declarations'
import { declaredType, defOfField, shapeBehind, standInAt, underConfig } from '../reading/defs'
import { PARSES } from '../reading/inputs'
import { libraryCall, operationAt } from '../reading/library'
import { opaque } from '../reading/opaque'
import { attempt } from '../reading/refusal'
import { waitingIn } from '../reading/waiting'
import { mayWait } from '../reading/waiting-rules'
import type { Rule } from './rule'

/** Options that core refuses, such as `min` above `max`. */
export const impossibleConstraint: Rule = {
  name: 'impossible-constraint',
  code: 770003,
  call(call, { c, report }) {
    const problem = problemOf(c, call) ?? problemWithTags(c, call) ?? problemWithCatch(c, call)
    if (!problem) return
    const place = /^t?\./.test(problem) ? '' : `${call.expression.getText()}: `
    report(call.arguments.at(-1) ?? call, place + problem)
  },
  declaration(declaration, { c, report }) {
    const { call, shape, parent, name } = declaration
    if (!['strings', 'numbers', 'bytes'].some((key) => isPlain(shape.setting(key)))) return
    const own = underConfig(shape, opaque()).problem
    if (own) {
      const isInherited = parent && underConfig(parent.shape, opaque()).problem === own
      if (!isInherited) report(declaration.config ?? nameNodeOf(call.expression), `${name}: ${own}`)
      return
    }
    for (const field of shape.fields.values()) {
      const { problem } = underConfig(shape, declaredType(c, field))
      const inherited = parent?.shape.fields.get(field.name)
      if (!problem || (inherited && underConfig(inherited.shape, declaredType(c, inherited)).problem === problem))
        continue
      report(siteOf(declaration, field), `${name}.${field.name}: with the defaults in the model's config, ${problem}`)
    }
  },
}

/** What is wrong with a builder's call, or with what a call of the user's factory makes of its arguments. */
const problemOf = cached((c: Compiler, call: ts.CallExpression): string | undefined => {
  const builder = libraryCall(c, call)
  const isFactory = builder === undefined && isFactoryCall(c, call)
  if (!isFactory && !builderNamed(builder)) return undefined
  let found: string | undefined
  standInAt(c, call, ({ node, scope }, problem) => {
    const isByArguments = isFactory && scope && !isInside(node, call) && !isWrongAnyway(c, node)
    if (node === call || isByArguments) found ??= problem
  })
  return found
})

/** Whether a call gives arguments to a function that only returns something. A method of a local value is passed over. */
function isFactoryCall(c: Compiler, call: ts.CallExpression): boolean {
  const { method = '', receiver } = methodCall(c, call) ?? {}
  if (call.arguments.length === 0 || PARSES.includes(method) || (receiver && !isTopLevelName(c, receiver))) return false
  return soleResult(c, calleeOf(c, call)) !== undefined
}

/** What is wrong with the tags of a union, if every member's can be seen. */
function problemWithTags(c: Compiler, call: ts.CallExpression): string | undefined {
  const union = libraryCall(c, call) === 'union' ? standInAt(c, call).def : undefined
  const name = union?.kind === 'union' ? union.options.discriminator : undefined
  if (union?.kind !== 'union' || name === undefined) return undefined
  const isSeen = (def: Def): boolean => withDelegates([def]).every(({ kind }) => kind !== 'before')
  const hasSeenTag = (def: Def): boolean => {
    const shape = shapeBehind(def)
    const tag = shape?.fields.get(name)
    return tag ? isSeen(defOfField(c, tag)) : (shape?.isClosed ?? true)
  }
  return isSeen(union) && withDelegates([union]).every(hasSeenTag) ? attempt(() => tagsOf(union)).problem : undefined
}

function problemWithCatch(c: Compiler, call: ts.CallExpression): string | undefined {
  const { name, subject } = operationAt(c, call) ?? {}
  if (name !== 'catch' || !subject || !mayWait(c) || !waitingIn(c, standInAt(c, subject).def, 'it', false))
    return undefined
  return '.catch cannot catch a check that waits, as that runs after the parse. Put .catch before it.'
}

function isWrongAnyway(c: Compiler, call: ts.Node): boolean {
  let isWrong = false
  standInAt(c, call, ({ node }) => {
    isWrong ||= node === call
  })
  return isWrong
}
