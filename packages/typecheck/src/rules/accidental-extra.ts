import type ts from 'typescript'
import { type Compiler, cached, is } from '../compiler/compiler'
import {
  eachNode,
  enclosing,
  hasModifier,
  isAssignment,
  isFunction,
  keyOf,
  keyOnThis,
  nameNodeOf,
} from '../compiler/syntax'
import { ownerOf } from '../reading/declarations'
import { lineageOf, membersOf, withAncestors } from '../reading/lineage'
import type { Shape } from '../reading/shape'
import type { Rule } from './rule'

/** A method that sets a property of a model that keeps unknown keys. The property becomes one of them, and is written. */
export const accidentalExtra: Rule = {
  name: 'accidental-extra',
  code: 770018,
  level: 'warning',
  model(node, shape, { c, report }) {
    for (const target of extrasSetIn(c, shape, withAncestors(c, node), [node])) {
      const key = keyOnThis(c, target)
      report(
        nameNodeOf(target),
        `${shape.name} keeps unknown keys, so ${key} becomes one, and is written in its JSON. Use #${key}, or a class field with a value.`,
      )
    }
  },
  declaration({ call, shape, parent, name }, { c, report }) {
    if (!parent || shape.setting('extra') !== 'allow' || parent.shape.setting('extra') === 'allow') return
    const inherited = lineageOf(c, parent.node)
    const owner = ownerOf(c, call)
    const lineage = is(c, owner, 'ClassDeclaration', 'ClassExpression') ? [owner, ...inherited] : inherited
    for (const target of extrasSetIn(c, shape, lineage, inherited)) {
      const key = keyOnThis(c, target)
      report(
        nameNodeOf(call.expression),
        `${name} keeps unknown keys, and a method of ${parent.shape.name} sets ${key}, which is then written in its JSON. Make that #${key}.`,
      )
    }
  },
}

type Classes = readonly ts.ClassLikeDeclaration[]

/** Each `this.key` that the methods of some classes set, but that an instance does not have from the start. */
function extrasSetIn(c: Compiler, shape: Shape, lineage: Classes, classes: Classes): ts.Node[] {
  if (shape.setting('extra') !== 'allow' || !shape.isClosed) return []
  // Declarations do not show what a class sets up.
  if (lineage.some((owner) => owner.getSourceFile().isDeclarationFile)) return []
  const members = lineage.flatMap((owner) => membersOf(c, owner).map(({ name }) => name))
  const taken = new Set([...shape.fields.keys(), ...members, ...setWhileConstructed(c, lineage)])
  return codeOf(c, classes)
    .flatMap((member) => propertiesUsedIn(c, member))
    .filter((use) => isSet(c, use) && !taken.has(keyOnThis(c, use)))
}

/** The keys that constructors set, themselves or through the methods that they call. */
function setWhileConstructed(c: Compiler, lineage: Classes): (string | undefined)[] {
  const code = codeOf(c, lineage)
  const runsAtOnce = (member: ts.Node): boolean =>
    is(c, member, 'Constructor') || (is(c, member, 'PropertyDeclaration') && !isFunction(c, member.initializer))
  const uses = new Set(code.filter(runsAtOnce).flatMap((member) => propertiesUsedIn(c, member)))
  for (const use of uses) {
    const reached = code.filter((member) => keyOf(c, member) === keyOnThis(c, use))
    for (const next of reached.flatMap((member) => propertiesUsedIn(c, member))) uses.add(next)
  }
  return [...uses].filter((use) => isSet(c, use)).map((use) => keyOnThis(c, use))
}

function codeOf(c: Compiler, classes: Classes): ts.Node[] {
  return classes.flatMap(({ members }) => members.filter((member) => !hasModifier(c, member, 'Static')))
}

/** Each `this.key` in a member, where `this` is the instance. */
const propertiesUsedIn = cached((c, member: ts.Node): ts.Node[] => {
  const bindsThis = (node: ts.Node): boolean =>
    is(c, node, 'PropertyDeclaration') || (isFunction(c, node) && !is(c, node, 'ArrowFunction'))
  const uses: ts.Node[] = []
  eachNode(member, (node) => {
    if (keyOnThis(c, node) !== undefined && enclosing(node, bindsThis) === member) uses.push(node)
  })
  return uses
})

function isSet(c: Compiler, use: ts.Node): boolean {
  return isAssignment(c, use.parent) && use.parent.left === use
}
