import type ts from 'typescript'
import type { Compiler } from '../compiler/compiler'
import { hasModifier, isInside, nameNodeOf } from '../compiler/syntax'
import { propertyType } from '../compiler/types'
import { siteOf } from '../reading/declarations'
import { valueTypeOf } from '../reading/library'
import { membersOf, withAncestors } from '../reading/lineage'
import { type Field, shapeOfClass } from '../reading/shape'
import type { Rule } from './rule'

/** A `computed` entry with no getter, or with one of another type. */
export const computedMissing: Rule = {
  name: 'computed-missing',
  code: 770012,
  declaration(declaration, { report }) {
    if (declaration.shape.sort !== 'object') return
    for (const entry of declaration.shape.computed.values()) {
      report(
        siteOf(declaration, entry),
        `${declaration.name}.${entry.name} is listed in computed, but a t.object has no getters. Use a Model.`,
      )
    }
  },
  model(node, shape, { c, report }) {
    if (shape.computed.size === 0 || !shape.instance) return
    const lineage = withAncestors(c, node)
    for (const entry of shape.computed.values()) {
      const { name, declaration } = entry
      const member = lineage.flatMap((owner) => membersOf(c, owner)).find((one) => one.name === name)
      const isOwn = member?.node.parent === node
      if (!isOwn && isParentsAffair(c, lineage[1], entry)) continue
      const site = nameNodeOf(isOwn ? member.node : declaration && isInside(declaration, node) ? declaration : node)
      const actual = propertyType(c, shape.instance, name)
      const place = `${shape.name}.${name} is listed in computed`

      if (member?.sort === 'method' || member?.sort === 'class field') {
        report(site, `${place}, but is a ${member.sort}. Make it "get ${name}()".`)
      } else if (!actual) {
        // An abstract class may leave the getter to its subclasses.
        if (!hasModifier(c, node, 'Abstract'))
          report(site, `${place}, but the class has no such getter. Add "get ${name}()".`)
      } else {
        const declared = valueTypeOf(c, entry.type)
        if (!declared || fits(c, actual, declared, entry)) continue
        const [wanted, found] = [declared, actual].map((type) => c.checker.typeToString(type))
        report(site, `${place} as ${wanted}, but its getter returns ${found}. Change one of them.`)
      }
    }
  },
}

/** Whether the entry comes unchanged from a class that is reported for it itself. */
function isParentsAffair(c: Compiler, parent: ts.ClassLikeDeclaration | undefined, entry: Field): boolean {
  if (!parent || hasModifier(c, parent, 'Abstract')) return false
  return shapeOfClass(c, parent)?.computed.get(entry.name)?.declaration === entry.declaration
}

/** A getter's value is only read, so it may be the read-only form of the declared type. */
function fits(c: Compiler, actual: ts.Type, declared: ts.Type, entry: Field): boolean {
  const { checker } = c
  if (checker.isTypeAssignableTo(actual, declared)) return true
  const init = propertyType(c, entry.type, '~init')
  const isReadonly = /^(?:readonly |Readonly)/.test(checker.typeToString(actual))
  return isReadonly && init !== undefined && checker.isTypeAssignableTo(actual, init)
}
