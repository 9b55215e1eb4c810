import type ts from 'typescript'
import { classOf } from '../compiler/classes'
import type { Compiler } from '../compiler/compiler'
import { resultsOf, typeAt } from '../compiler/types'
import { libraryCall, valueTypeOf } from '../reading/library'
import { withAncestors } from '../reading/lineage'
import type { Rule } from './rule'

/** `t.lazy<A>(() => B)`. The compiler cannot compare the two while the class is being declared. */
export const lazyTarget: Rule = {
  name: 'lazy-target',
  code: 770015,
  call(call, { c, report }) {
    const [written] = call.typeArguments ?? []
    const [getter] = call.arguments
    if (!written || !getter || libraryCall(c, call) !== 'lazy') return
    const [target] = resultsOf(c, typeAt(c, getter))
    if (!target) return
    const promised = c.checker.getTypeFromTypeNode(written)
    const actual = valueTypeOf(c, target)
    if (target.flags & c.TypeFlags.Void) {
      report(getter, 't.lazy: this function returns nothing. Return the type or the model class.')
    } else if (actual && !isA(c, actual, promised)) {
      const [a, b] = [promised, actual].map((type) => c.checker.typeToString(type))
      report(written, `t.lazy is typed as ${a}, but its target parses to ${b}. Change the type argument or the target.`)
    }
  },
}

function isA(c: Compiler, actual: ts.Type, promised: ts.Type): boolean {
  if (promised.flags & c.TypeFlags.Instantiable) return true
  const [own, wanted] = [classOf(c, actual), classOf(c, promised)]
  if (own && wanted) {
    // Two models with the same fields have the same type, but are still two classes.
    const lineage = withAncestors(c, own)
    if (own !== wanted && lineage.includes(wanted)) return true
    if (own !== wanted && !lineage.at(-1)?.getSourceFile().isDeclarationFile) return false
  }
  return c.checker.isTypeAssignableTo(actual, promised)
}
