import type { Def } from '@modelcast/core'
import { childrenOf, isWrapper, quote } from '@modelcast/core/kit'
import type ts from 'typescript'
import { classOf } from '../compiler/classes'
import { type Compiler, is } from '../compiler/compiler'
import { symbolAt } from '../compiler/symbols'
import { initializerOf } from '../compiler/syntax'
import { alternativesOf } from '../compiler/types'
import { defOfField } from '../reading/defs'
import { positionalOf } from '../reading/inputs'
import { operationAt, valueTypeOf } from '../reading/library'
import { constructorOf, withAncestors } from '../reading/lineage'
import { originOf } from '../reading/origin'
import { type Field, type Shape, shapeOf } from '../reading/shape'
import { hasFlag, wireKeysOf } from '../reading/wire-keys'

/** The constructor of the model class that is named at a position, with its defaults, aliases and constraints. */
export function signatureAt(c: Compiler, file: ts.SourceFile, position: number): string | undefined {
  const node = nodeAt(file, position)
  const symbol = is(c, node, 'Identifier') ? symbolAt(c, node) : undefined
  if (!symbol || !(symbol.flags & (c.SymbolFlags.Class | c.SymbolFlags.Variable))) return undefined
  const shape = shapeOf(c, c.checker.getTypeOfSymbol(symbol))
  return shape?.instance && signatureOf(c, shape, shape.instance, node.getText())
}

function nodeAt(node: ts.Node, position: number): ts.Node {
  const child = node.forEachChild((one) => (one.pos <= position && position < one.end ? one : undefined))
  return child ? nodeAt(child, position) : node
}

function signatureOf(c: Compiler, shape: Shape, instance: ts.Type, name: string): string {
  const positional = (positionalOf(shape) ?? []).flatMap((key) => shape.fields.get(key) ?? [])
  const keyed = [...shape.fields.values()]
    .filter((field) => !positional.includes(field))
    .map((field) => lineFor(c, field))
  if (shape.setting('extra') === 'allow') keyed.push(`...rest${shape.extras ? `: ${valueText(c, shape.extras)}` : ''}`)
  const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`)
  const lines =
    positional.length === 0
      ? [`new ${name}({`, ...indented(keyed), '})']
      : [
          `new ${name}(`,
          ...indented([
            ...positional.map((field) => lineFor(c, field)),
            ...(keyed.length > 0 ? ['{', ...indented(keyed), '}'] : []),
          ]),
          ')',
        ]
  const own = withAncestors(c, shape.sort === 'adapter' ? undefined : classOf(c, instance))
    .map((owner) => constructorOf(c, owner))
    .find(Boolean)
  if (!own) return lines.join('\n')
  const parameters = own.parameters.map((parameter) => parameter.getText()).join(', ')
  return [`new ${name}(${parameters})`, lines.join('\n').replace(`new ${name}`, 'super')].join('\n')
}

function lineFor(c: Compiler, field: Field): string {
  const hasDefault = hasFlag(c, field, 'default')
  const isOptional = hasDefault || hasFlag(c, field, 'optional')
  const def = defOfField(c, field)
  const key = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(field.name) ? field.name : JSON.stringify(field.name)
  const value = valueTypeOf(c, field.type)
  const isSecret = value && alternativesOf(c, value).some((one) => one.getSymbol()?.name === 'Secret')
  const initial = hasDefault ? ` = ${isSecret ? '…' : defaultText(c, field)}` : ''
  const notes = [...aliasNotes(c, field), ...constraintNotes(def)]
  return `${key}${isOptional ? '?' : ''}: ${valueText(c, field)}${initial},${notes.length > 0 ? ` // ${notes.join(', ')}` : ''}`
}

function valueText(c: Compiler, field: Field): string {
  const value = valueTypeOf(c, field.type)
  return value ? c.checker.typeToString(value).replace(/ \| undefined$/, '') : 'unknown'
}

function defaultText(c: Compiler, field: Field): string {
  for (let node: ts.Node | undefined = initializerOf(c, field.declaration), steps = 0; node && steps < 32; steps++) {
    node = originOf(c, { node }).node
    const operation = operationAt(c, node)
    const text = operation?.name === 'default' ? operation.args[0]?.getText() : undefined
    if (text) return text.length > 60 ? '…' : text.replace(/\s*\n\s*/g, ' ')
    node = operation?.name === 'codec' ? undefined : operation?.subject
  }
  return '…'
}

function aliasNotes(c: Compiler, field: Field): string[] {
  const keys = field.shape.sort === 'root' ? undefined : wireKeysOf(c, field)
  if (!keys) return []
  if (keys.path) return [`path ${keys.path.map((key) => quote(key)).join(', ')}`]
  const inputs = keys.inputKeys.map((key) => quote(key)).join(' or ')
  const [input] = keys.inputKeys
  if (input !== keys.outputKey) return [`read from ${inputs}`, `written as ${quote(keys.outputKey)}`]
  return input === field.name && keys.inputKeys.length === 1 ? [] : [`alias ${inputs}`]
}

function constraintNotes(def: Def): string[] {
  const noted = def.kind === 'annotated' ? def.meta?.schemaExtra : undefined
  if (isWrapper(def) && !noted) return constraintNotes(def.inner)
  const sort = def.kind === 'int' || def.kind === 'uuid' ? [def.kind] : []
  const options = Object.entries('options' in def ? def.options : (noted ?? {}))
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) =>
      value === true ? name : `${name} ${value instanceof RegExp || Array.isArray(value) ? value : quote(value)}`,
    )
  const parts = def.kind === 'array' || def.kind === 'set' ? childrenOf(def).flatMap(constraintNotes) : []
  const content = def.kind === 'secret' ? constraintNotes(def.content) : []
  return [...sort, ...options, ...content, ...(parts.length > 0 ? [`each (${parts.join(', ')})`] : [])]
}
