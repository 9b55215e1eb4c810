import type ts from 'typescript'
import type { Compiler } from '../compiler/compiler'
import { hasModifier } from '../compiler/syntax'
import { alternativesOf, typeAt } from '../compiler/types'
import { positionalOf } from '../reading/inputs'
import { valueTypeOf } from '../reading/library'
import { constructorOf } from '../reading/lineage'
import type { Shape } from '../reading/shape'
import type { Rule } from './rule'

/** A subclass's constructor that `parse` cannot call, since it passes only the validated values. */
export const constructorShape: Rule = {
  name: 'constructor-shape',
  code: 770014,
  model(node, shape, { c, report }) {
    const declared = constructorOf(c, node)
    const positional = positionalOf(shape)
    if (!declared || !positional) return
    // An abstract class is reached only through its subclasses' constructors, which may pass more.
    if (hasModifier(c, node, 'Abstract')) return
    const takesObject = positional.length === 0 || positional.length < shape.fields.size
    const passed = [...positional, ...(takesObject ? ['{ …fields }'] : [])]
    const call = `parse calls new ${shape.name}(${passed.join(', ')})`

    for (const [index, parameter] of declared.parameters.entries()) {
      if (parameter.dotDotDotToken) return
      const type = typeAt(c, parameter)
      const name = parameter.name.getText()
      if (index >= passed.length) {
        if (parameter.questionToken || parameter.initializer || takesUndefined(c, type)) continue
        report(
          parameter,
          `${call}, which leaves "${name}" undefined. Make it optional or a field, or use a static factory method.`,
        )
      } else if (!takes(c, type, shape, positional[index])) {
        report(
          parameter,
          `${call}, but this parameter takes ${c.checker.typeToString(type)}. Take what the base class takes, and use a static factory method for other arguments.`,
        )
        return
      }
    }
  },
}

function takesUndefined(c: Compiler, type: ts.Type): boolean {
  return alternativesOf(c, type).some(({ flags }) => flags & (c.TypeFlags.Undefined | c.TypeFlags.Void))
}

/** Whether a parameter may take a positional field's value, or else an object of the fields. */
function takes(c: Compiler, type: ts.Type, shape: Shape, name: string | undefined): boolean {
  const { checker, TypeFlags } = c
  const field = name === undefined ? undefined : shape.fields.get(name)
  const value = field && valueTypeOf(c, field.type)
  return alternativesOf(c, type).some((one) => {
    if (one.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Instantiable)) return true
    if (field) return !value || alternativesOf(c, value).some((part) => checker.isTypeAssignableTo(part, one))
    if (!(one.flags & (TypeFlags.Object | TypeFlags.Intersection | TypeFlags.NonPrimitive))) return false
    const required = checker.getPropertiesOfType(one).filter(({ flags }) => !(flags & c.SymbolFlags.Optional))
    const mayHaveMore = !shape.isClosed || !['ignore', 'forbid', undefined].includes(shape.setting('extra') as string)
    return mayHaveMore || required.every((property) => shape.fields.has(property.name))
  })
}
