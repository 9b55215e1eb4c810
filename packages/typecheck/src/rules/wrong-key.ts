import { quote } from '@modelcast/core/kit'
import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { bare, keyOf, nameNodeOf } from '../compiler/syntax'
import { mayBeCaught } from '../reading/expected-errors'
import { constructorInputs, type Input, parseCall, updateInputs } from '../reading/inputs'
import { isFreeKey, partsOf } from '../reading/parts'
import type { Field, Shape } from '../reading/shape'
import { fieldAliased, hasFlag, keysLeadingTo, wireKeysOf } from '../reading/wire-keys'
import { type Context, type Fix, type Rule, replacing, stringLiteral } from './rule'

/** An alias where a field's name is read, or a name where only the alias is. */
export const wrongKey: Rule = {
  name: 'wrong-key',
  code: 770004,
  construction(call, context) {
    findAliases(constructorInputs(context.c, call), 'the constructor takes', context)
  },
  call(call, context) {
    const { c } = context
    findAliases(constructorInputs(c, call), 'the constructor takes', context)
    findAliases(updateInputs(c, call), 'an update takes', context)
    const parse = parseCall(c, call)
    if (parse?.form === 'aliases') findNames(parse, context)
    if (parse?.form === 'names') findAliases([parse], 'with byAlias: false, parse reads', context)
  },
}

interface Key extends Pick<Input, 'isLenient'> {
  readonly key: string
  readonly property: ts.Node
  readonly shape: Shape
  /** All the keys that are written in the same literal. A spread or a computed key is undefined. */
  readonly written: readonly (string | undefined)[]
}

function keysIn(c: Compiler, input: Input): Key[] {
  if (!is(c, bare(c, input.node), 'ObjectLiteralExpression', 'ArrayLiteralExpression')) return []
  return partsOf(c, input).flatMap(({ node, shape, isLenient }) => {
    if (!shape?.isClosed || !is(c, node, 'ObjectLiteralExpression')) return []
    const written = node.properties.map((property) => keyOf(c, property))
    return written.flatMap((key, index) =>
      key === undefined ? [] : [{ key, property: node.properties[index] as ts.Node, shape, written, isLenient }],
    )
  })
}

function findAliases(inputs: readonly Input[], reader: string, { c, report }: Context): void {
  for (const found of inputs.flatMap((input) => keysIn(c, input))) {
    const { key, property, shape, written } = found
    const meant = (one: string | undefined): Field | undefined =>
      one === undefined ? one : (shape.fields.get(one) ?? fieldAliased(c, shape, one))
    const field = meant(key)
    if (!field || field.name === key) continue
    const isPath = wireKeysOf(c, field)?.path?.[0] === key
    const isTaken = written.includes(field.name) || written.find((one) => meant(one) === field) !== key
    report(
      nameNodeOf(property),
      `${shape.name}.${field.name}: ${quote(key)} ${isPath ? 'starts its path' : 'is its alias'}, but ${reader} field names. ${isTaken ? 'Remove this key' : `Write ${quote(field.name)}`}.`,
      isTaken || isPath ? undefined : renaming(c, found, field, field.name),
    )
  }
}

function findNames(input: Input, { c, report }: Context): void {
  for (const found of keysIn(c, input)) {
    const { key, property, shape, written } = found
    const field = shape.fields.get(key)
    const keys = field && wireKeysOf(c, field)
    // The key may be right for another field.
    if (!keys || !isFreeKey(c, shape, key)) continue
    const { inputKeys, path } = keys
    if (keysLeadingTo(keys).some((alias) => written.includes(alias))) continue
    const right = path
      ? path.reduceRight((inner, outer) => `{ ${quote(outer)}: ${inner} }`, '…')
      : inputKeys.map((alias) => quote(alias)).join(' or ')
    report(
      nameNodeOf(property),
      `${shape.name}.${key}: parse reads this field from its alias, not its name. Write ${right}.`,
      inputKeys.length === 1 && !path ? renaming(c, found, field, inputKeys[0]) : undefined,
    )
  }
}

function renaming(c: Compiler, { property, written, isLenient }: Key, field: Field, key: string): Fix {
  const name = nameNodeOf(property)
  const value = is(c, property, 'ShorthandPropertyAssignment') ? `: ${name.getText()}` : ''
  const isRequired = !(['optional', 'default', 'catch'] as const).some((flag) => hasFlag(c, field, flag))
  const throws = isRequired && !isLenient && !written.includes(undefined)
  return {
    title: `Change the key to ${quote(key)}`,
    edits: [replacing(name, propertyName(key, property.getSourceFile()) + value)],
    isSafe: throws && !mayBeCaught(c, property),
  }
}

function propertyName(key: string, file: ts.SourceFile): string {
  // Unless it is in brackets, this one sets the object's prototype.
  if (key === '__proto__') return `[${stringLiteral(key, file)}]`
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : stringLiteral(key, file)
}
