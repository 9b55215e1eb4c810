import { quote } from '@modelcast/core/kit'
import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { hasModifier } from '../compiler/syntax'
import { alternativesOf, typeAt } from '../compiler/types'
import { constructorInputs } from '../reading/inputs'
import { partsOf } from '../reading/parts'
import { fieldAliased } from '../reading/wire-keys'
import type { Context, Rule } from './rule'

/** An unknown key that reaches a constructor through a spread, where the compiler does not look for one. */
export const extraField: Rule = { name: 'extra-field', code: 770006, construction: findExtras, call: findExtras }

function findExtras(call: ts.NewExpression | ts.CallExpression, { c, report }: Context): void {
  for (const { node, shape } of constructorInputs(c, call).flatMap((input) => partsOf(c, input))) {
    if (!shape?.isClosed || !is(c, node, 'ObjectLiteralExpression')) continue
    const extra = shape.setting('extra') ?? 'ignore'
    if (extra !== 'ignore' && extra !== 'forbid') continue
    for (const spread of node.properties.filter((property) => is(c, property, 'SpreadAssignment'))) {
      const extras = spreadKeys(c, typeAt(c, spread.expression)).filter((key) => !shape.fields.has(key))
      if (extras.length === 0) continue
      const listed = extras.map((key) => {
        const field = fieldAliased(c, shape, key)
        return field ? `${quote(key)} (the alias of ${field.name})` : quote(key)
      })
      const [noun, them] = extras.length === 1 ? ['field', 'it'] : ['fields', 'them']
      report(
        spread,
        `${shape.name} has no ${noun} ${listed.join(', ')}, so the constructor will ${extra === 'forbid' ? 'refuse' : 'drop'} ${them}. Leave ${them} out of the spread, or add the ${noun}.`,
      )
    }
  }
}

/** The keys that spreading a value of this type can give. */
function spreadKeys(c: Compiler, type: ts.Type): string[] {
  const { checker, TypeFlags } = c
  const properties = alternativesOf(c, type)
    .filter(({ flags }) => flags & (TypeFlags.Object | TypeFlags.Intersection))
    .flatMap((one) => checker.getPropertiesOfType(one))
    .filter((property) => isCopied(c, property))
    .filter((property) => !(checker.getTypeOfSymbol(property).flags & (TypeFlags.Undefined | TypeFlags.Never)))
  return [...new Set(properties.map(({ name }) => name))]
}

function isCopied(c: Compiler, property: ts.Symbol): boolean {
  // The first are symbols and #private names, the last exist only for the compiler.
  if (/^(?:__[@#]|#|~)/.test(property.name)) return false
  const node = c.declarationOf(property)
  if (!node || !is(c, node.parent, 'ClassDeclaration', 'ClassExpression')) return true
  return is(c, node, 'PropertyDeclaration') && !hasModifier(c, node, 'Accessor', 'Declare')
}
