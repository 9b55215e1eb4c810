import type ts from 'typescript'
import { baseOf, classOf } from '../compiler/classes'
import { type Compiler, cached } from '../compiler/compiler'
import { typeAt } from '../compiler/types'
import { operationAt } from './library'
import { originOf } from './origin'

const mentions = cached((c, word: string) => c.files.some(({ text }) => text.includes(word)))

/** Whether the program may have a check that waits. If not, no type needs to be searched for one. */
export function mayWait(c: Compiler): boolean {
  return mentions(c, 'checkAsync') || mentions(c, 'ruleAsync')
}

/** Whether an expression's model or `t.object` has a `ruleAsync`, its own or inherited. No static type shows that. */
export function hasWaitingRule(c: Compiler, expression: ts.Node | undefined, seen?: Set<ts.Node>): boolean {
  if (!expression || !mentions(c, 'ruleAsync') || seen?.has(expression)) return false
  const visited = (seen ?? new Set<ts.Node>()).add(expression)
  const waits = (part: ts.Node | undefined): boolean => hasWaitingRule(c, part, visited)
  const { node } = originOf(c, { node: expression })
  const { name, subject, args = [] } = operationAt(c, node) ?? {}
  if (name === 'ruleAsync') return true
  // `extend` also takes the rules of a model that it is given in place of fields.
  if (name === 'extend') return waits(subject) || waits(args[0])
  // A deep patch loses some rules, as do `pick` and `omit`.
  if (name === 'rule' || (name === 'partial' && args.length === 0)) return waits(subject)
  const owner = classOf(c, typeAt(c, node))
  return waits(owner && baseOf(c, owner))
}
