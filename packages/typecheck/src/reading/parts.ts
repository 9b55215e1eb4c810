import type { Def } from '@modelcast/core'
import { isWrapper, type Primitive, tagsOf, type UnionDef } from '@modelcast/core/kit'
import type ts from 'typescript'
import { type Compiler, cached, is } from '../compiler/compiler'
import { bare, finalProperties, initializerOf } from '../compiler/syntax'
import { constantAt } from './constants'
import { defOfField, shapeBehind } from './defs'
import type { Input } from './inputs'
import { hasLayer } from './library'
import { attempt } from './refusal'
import type { Field, Shape } from './shape'
import { keysLeadingTo, wireKeysOf } from './wire-keys'

/** An input or a piece of one, with the type that reads it. */
export interface Part extends Input {
  /** The model or `t.object` that reads it, if one does. */
  readonly shape: Shape | undefined
  /** Whether it is a literal whose own pieces are parts too. */
  readonly isSplit: boolean
}

/** Pairs an input, and each piece of it that is written out, with the type that reads it. */
export const partsOf: (c: Compiler, input: Input) => readonly Part[] = cached(split)

function split(c: Compiler, given: Input): Part[] {
  const { def, place, form } = given
  const input = { node: bare(c, given.node), def, place, form, isLenient: given.isLenient }
  const reader = readerOf(c, input)
  const shape = reader && shapeBehind(reader.def)
  const pieces = reader && piecesOf(c, reader, shape)
  const { node, isLenient } = reader ?? input
  const own = { node, def, place, form, isLenient, shape, isSplit: pieces !== undefined }
  return [own, ...(pieces ?? []).flatMap((piece) => split(c, piece))]
}

/** An input with the def that reads that very input, unless a callback or a guess comes first. */
function readerOf(c: Compiler, input: Input): Input | undefined {
  let def: Def | undefined = input.def
  let { isLenient } = input
  // Lazy types may lead to each other for ever.
  for (let steps = 0; def && def.kind !== 'before' && steps < 64; steps++) {
    isLenient ||= def.kind === 'catch'
    if (def.kind === 'transform' && input.form !== 'code') def = def.from
    else if (isWrapper(def)) def = def.inner
    else if (def.kind === 'lazy' && !shapeBehind(def)) def = def.get()
    else if (def.kind === 'union') def = taggedMember(c, def, input)
    else return { ...input, def, isLenient }
  }
  return undefined
}

function taggedMember(c: Compiler, union: UnionDef, input: Input): Def | undefined {
  const { node, form } = input
  const name = union.options.discriminator
  if (name === undefined || !is(c, node, 'ObjectLiteralExpression')) return undefined
  const written = initializerOf(c, finalProperties(c, node).get(name))
  const tag = written && constantAt(c, { node: written })
  const member = attempt(() => tagsOf(union)).value?.members.get(tag as Primitive)
  if (!member || form !== 'aliases') return member
  const reader = readerOf(c, { ...input, def: member })
  const field = reader && shapeBehind(reader.def)?.fields.get(name)
  return field && wireKeysOf(c, field)?.inputKeys.includes(name) ? member : undefined
}

function piecesOf(c: Compiler, input: Input, shape: Shape | undefined): Input[] | undefined {
  const { node, def, place } = input
  if (is(c, node, 'ArrayLiteralExpression') && (def.kind === 'array' || def.kind === 'set' || def.kind === 'tuple')) {
    const spread = node.elements.findIndex((item) => is(c, item, 'SpreadElement'))
    const isPlaced = (index: number): boolean => spread === -1 || index < spread
    return node.elements.flatMap((item, index) => {
      const type = def.kind !== 'tuple' ? def.item : isPlaced(index) ? (def.items[index] ?? def.rest) : undefined
      const at = `${place}[${isPlaced(index) ? index : '…'}]`
      return type && !is(c, item, 'SpreadElement') ? [{ ...input, node: item, def: type, place: at }] : []
    })
  }
  if (!is(c, node, 'ObjectLiteralExpression')) return undefined
  if (shape) return valuesFor(c, input, shape)
  if (def.kind !== 'record') return undefined
  return [...finalProperties(c, node)].flatMap(([key, property]) => {
    const value = initializerOf(c, property)
    return value ? [{ ...input, node: value, def: def.value, place: `${place}.${key}` }] : []
  })
}

/** What an object literal gives to the fields of a model, and to its typed extras. */
function valuesFor(c: Compiler, input: Input, shape: Shape): Input[] {
  const { node, form, place } = input
  const piece = (field: Field | undefined, name: string, value: ts.Node | undefined): Input[] => {
    if (!field || !value || (shape.setting('emptyAsAbsent') && constantAt(c, { node: value }) === '')) return []
    const isLenient = input.isLenient || (isLiteral(c, value) && hasLayer(c, field.type, 'Patched'))
    return [{ node: value, def: defOfField(c, field), place: `${place}.${name}`, form, isLenient }]
  }
  const byKey = [...finalProperties(c, node as ts.ObjectLiteralExpression)].flatMap(([key, property]) => {
    const field = form === 'aliases' ? fieldReading(c, shape, key) : shape.fields.get(key)
    const isExtra = shape.extras && shape.isClosed && !shape.fields.has(key) && isFreeKey(c, shape, key)
    return piece(field ?? (isExtra ? shape.extras : undefined), field?.name ?? key, initializerOf(c, property))
  })
  const byPath = [...(form === 'aliases' ? shape.fields.values() : [])].flatMap((field) => {
    const path = wireKeysOf(c, field)?.path
    return path ? piece(field, field.name, valueAt(c, node, path)) : []
  })
  return [...byKey, ...byPath]
}

function isLiteral(c: Compiler, node: ts.Node): boolean {
  return is(c, bare(c, node), 'ObjectLiteralExpression', 'ArrayLiteralExpression')
}

function valueAt(c: Compiler, node: ts.Node | undefined, [key, ...rest]: readonly string[]): ts.Node | undefined {
  if (!node || key === undefined) return node
  const literal = bare(c, node)
  if (!is(c, literal, 'ObjectLiteralExpression')) return undefined
  return valueAt(c, initializerOf(c, finalProperties(c, literal).get(key)), rest)
}

/** The field that `parse` reads from a key. */
function fieldReading(c: Compiler, shape: Shape, key: string): Field | undefined {
  return [...shape.fields.values()].find((field) => wireKeysOf(c, field)?.inputKeys.includes(key))
}

/** Whether it is certain that `parse` reads no field from a key, or from anything under it. */
export function isFreeKey(c: Compiler, shape: Shape, key: string): boolean {
  return [...shape.fields.values()].every((field) => {
    const keys = wireKeysOf(c, field)
    return keys && !keysLeadingTo(keys).includes(key)
  })
}
