import type { Def } from '@modelcast/core'
import { isWrapper, type Primitive, tagsOf, type UnionDef } from '@modelcast/core/kit'
import type ts from 'typescript'
import { type Compiler, is } from '../compiler/compiler'
import { bare, finalProperties, initializerOf } from '../compiler/syntax'
import { constantAt } from './constants'
import { defOfField, shapeBehind } from './defs'
import type { Input } from './inputs'
import { attempt } from './refusal'
import type { Field, Shape } from './shape'
import { wireKeysOf } from './wire-keys'

/** An input or a piece of one, with the type that reads it. */
export interface Part extends Input {
  /** The model or `t.object` that reads it, if one does. */
  readonly shape: Shape | undefined
  /** Whether it is a literal whose own pieces are parts too. */
  readonly isSplit: boolean
}

/** Pairs an input, and each piece of it that is written out, with the type that reads it. */
export function* partsOf(c: Compiler, input: Input, byAlias: boolean): Generator<Part> {
  const node = bare(c, input.node)
  const def = readerOf(c, input.def, node, byAlias)
  const shape = def && shapeBehind(def)
  const pieces = def && piecesOf(c, { node, def, place: input.place }, shape, byAlias)
  yield { ...input, node, shape, isSplit: pieces !== undefined }
  for (const piece of pieces ?? []) yield* partsOf(c, piece, byAlias)
}

/** The def that reads the very input that `start` is given, unless a callback or a guess comes first. */
function readerOf(c: Compiler, start: Def, node: ts.Node, byAlias: boolean): Def | undefined {
  let def: Def | undefined = start
  // Lazy types may lead to each other for ever.
  for (let steps = 0; def && def.kind !== 'before' && steps < 64; steps++) {
    if (isWrapper(def)) def = def.inner
    else if (def.kind === 'lazy') def = def.get()
    else if (def.kind === 'union') def = taggedMember(c, def, node, byAlias)
    else return def
  }
  return undefined
}

function taggedMember(c: Compiler, union: UnionDef, node: ts.Node, byAlias: boolean): Def | undefined {
  const name = union.options.discriminator
  if (name === undefined || !is(c, node, 'ObjectLiteralExpression')) return undefined
  const written = initializerOf(c, finalProperties(c, node).get(name))
  const tag = written && constantAt(c, { node: written })
  const member = attempt(() => tagsOf(union)).value?.members.get(tag as Primitive)
  if (!member || !byAlias) return member
  const reader = readerOf(c, member, node, byAlias)
  const field = reader && shapeBehind(reader)?.fields.get(name)
  return field && wireKeysOf(c, field)?.inputKeys.includes(name) ? member : undefined
}

function piecesOf(
  c: Compiler,
  { node, def, place }: Input,
  shape: Shape | undefined,
  byAlias: boolean,
): Input[] | undefined {
  if (is(c, node, 'ArrayLiteralExpression') && (def.kind === 'array' || def.kind === 'set' || def.kind === 'tuple')) {
    const spread = node.elements.findIndex((item) => is(c, item, 'SpreadElement'))
    const isPlaced = (index: number): boolean => spread === -1 || index < spread
    return node.elements.flatMap((item, index) => {
      const type = def.kind !== 'tuple' ? def.item : isPlaced(index) ? (def.items[index] ?? def.rest) : undefined
      const at = `${place}[${isPlaced(index) ? index : '…'}]`
      return type && !is(c, item, 'SpreadElement') ? [{ node: item, def: type, place: at }] : []
    })
  }
  if (!is(c, node, 'ObjectLiteralExpression') || !(shape || def.kind === 'record')) return undefined
  return [...finalProperties(c, node)].flatMap(([key, property]) => {
    const field = shape && (byAlias ? fieldReading(c, shape, key) : shape.fields.get(key))
    const type = def.kind === 'record' ? def.value : field && defOfField(c, field)
    const value = initializerOf(c, property)
    const isAbsent = shape?.setting('emptyAsAbsent') && value && constantAt(c, { node: value }) === ''
    return type && value && !isAbsent ? [{ node: value, def: type, place: `${place}.${field?.name ?? key}` }] : []
  })
}

/** The field that `parse` reads from a key. */
export function fieldReading(c: Compiler, shape: Shape, key: string): Field | undefined {
  return [...shape.fields.values()].find((field) => wireKeysOf(c, field)?.inputKeys.includes(key))
}
