import type ts from 'typescript'
import { classOf } from '../compiler/classes'
import { type Compiler, is } from '../compiler/compiler'
import { typeAt } from '../compiler/types'
import { parseCall } from '../reading/inputs'
import { withAncestors } from '../reading/lineage'
import { partsOf } from '../reading/parts'
import type { Shape } from '../reading/shape'
import { type Fix, inserting, type Rule } from './rule'

// `parse` reads these as they are, and some declarations of them are classes.
const FORMS = ['URLSearchParams', 'FormData']

/** A class instance that is given to `parse`, which takes only plain objects unless it is told otherwise. */
export const fromAttributes: Rule = {
  name: 'from-attributes',
  code: 770010,
  call(call, { c, report }) {
    const parse = parseCall(c, call)
    if (!parse || parse.options.fromAttributes) return
    for (const { node, shape, isSplit } of partsOf(c, parse)) {
      if (!shape || isSplit || shape.setting('fromAttributes')) continue
      const type = c.checker.getNonNullableType(typeAt(c, node))
      if (!isForeignInstance(c, type, shape)) continue
      report(
        node,
        `${shape.name} is given an instance of ${c.checker.typeToString(type)}, but reads only plain objects. Pass { fromAttributes: true }, or set it in the model's config.`,
        addingOption(c, call, 'fromAttributes' in parse.options),
      )
    }
  },
}

function isForeignInstance(c: Compiler, type: ts.Type, shape: Shape): boolean {
  const given = classOf(c, type)
  if (!given || c.checker.isArrayLikeType(type) || c.checker.getPropertyOfType(type, 'prototype')) return false
  if (withAncestors(c, given).some(({ name }) => FORMS.includes(name?.text ?? ''))) return false
  if (!shape.instance) return true
  // Where either class extends the other, the value may be an instance of the model already.
  const target = classOf(c, shape.instance)
  if (!target) return !c.checker.isTypeAssignableTo(type, shape.instance)
  if (withAncestors(c, given).includes(target) || withAncestors(c, target).includes(given)) return false
  // A declaration file does not show what a model extends.
  const isHidden = [given, target].some((owner) => withAncestors(c, owner).at(-1)?.getSourceFile().isDeclarationFile)
  return !(isHidden && c.checker.getPropertyOfType(type, '~model'))
}

function addingOption(c: Compiler, call: ts.CallExpression, isSetAlready: boolean): Fix | undefined {
  const [input, options] = call.arguments
  const title = 'Pass fromAttributes: true'
  if (input && !options) return { title, edits: [inserting(input.end, ', { fromAttributes: true }')] }
  if (isSetAlready || !is(c, options, 'ObjectLiteralExpression')) return undefined
  const last = options.properties.at(-1)
  return {
    title,
    edits: [
      last ? inserting(last.end, ', fromAttributes: true') : inserting(options.end - 1, ' fromAttributes: true '),
    ],
  }
}
