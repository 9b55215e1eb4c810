import { quote } from '@modelcast/core/kit'
import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { keyOf, nameNodeOf } from '../compiler/syntax'
import { constructorInputs, type Input, parseCall, updateInputs } from '../reading/inputs'
import { fieldReading, partsOf } from '../reading/parts'
import type { Shape } from '../reading/shape'
import { fieldAliased, wireKeysOf } from '../reading/wire-keys'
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
    const byAlias = parse?.options.byAlias ?? true
    if (parse && byAlias === true) findNames(parse, context)
    if (parse && byAlias === false) findAliases([parse], 'with byAlias: false, parse reads', context)
  },
}

interface Key {
  readonly key: string
  readonly property: ts.Node
  readonly shape: Shape
  /** All the keys that are written in the same literal. */
  readonly written: readonly (string | undefined)[]
}

function* keysIn(c: Compiler, input: Input, byAlias: boolean): Generator<Key> {
  for (const { node, shape } of partsOf(c, input, byAlias)) {
    if (!shape?.isClosed || !is(c, node, 'ObjectLiteralExpression')) continue
    const written = node.properties.map((property) => keyOf(c, property))
    for (const [index, key] of written.entries()) {
      if (key !== undefined) yield { key, property: node.properties[index] as ts.Node, shape, written }
    }
  }
}

function findAliases(inputs: readonly Input[], reader: string, { c, report }: Context): void {
  for (const { key, property, shape, written } of inputs.flatMap((input) => [...keysIn(c, input, false)])) {
    const field = shape.fields.has(key) ? undefined : fieldAliased(c, shape, key)
    if (!field) continue
    const isTaken = written.includes(field.name)
    report(
      nameNodeOf(property),
      `${shape.name}.${field.name}: ${quote(key)} is its alias, but ${reader} field names. ${isTaken ? 'Remove this key' : `Write ${quote(field.name)}`}.`,
      isTaken ? undefined : renaming(c, property, field.name),
    )
  }
}

function findNames(input: Input, { c, report }: Context): void {
  for (const { key, property, shape, written } of keysIn(c, input, true)) {
    const field = shape.fields.get(key)
    const aliases = field && wireKeysOf(c, field)?.inputKeys
    if (!aliases || aliases.includes(key) || aliases.some((alias) => written.includes(alias))) continue
    // The key may be right for another field.
    if (fieldReading(c, shape, key) || [...shape.fields.values()].some((other) => !wireKeysOf(c, other))) continue
    const choices = aliases.map((alias) => quote(alias)).join(' or ')
    report(
      nameNodeOf(property),
      `${shape.name}.${key}: parse reads this field from its alias, not its name. Write ${choices}.`,
      aliases.length === 1 ? renaming(c, property, aliases[0]) : undefined,
    )
  }
}

function renaming(c: Compiler, property: ts.Node, key: string): Fix {
  const name = nameNodeOf(property)
  const text = /^[A-Za-z_$][\w$]*$/.test(key) ? key : stringLiteral(key, property.getSourceFile())
  const value = is(c, property, 'ShorthandPropertyAssignment') ? `: ${name.getText()}` : ''
  return { title: `Change the key to ${quote(key)}`, edits: [replacing(name, text + value)] }
}
