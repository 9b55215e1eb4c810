import { getOwn, isPlain, setOwn } from '../../../def/classify'
import type { Def } from '../../../def/def'
import { hasFields, isRoot } from '../../../def/kinds'
import { entryDefs, takesNull } from '../../../def/traverse'
import type { Parse } from '../../../engine/parser'
import { type Field, fieldsOf } from '../fields'
import type { Layout } from '../plan'
import { controlReader } from './blank'
import { endsOf, isList } from './shape'

/** What a type is when none of its controls was sent, as an unticked box and an empty multiple select are not. */
function unsentValue(def: Def): false | never[] | undefined {
  const ends = endsOf(def)
  if (ends.every(({ kind }) => kind === 'boolean')) return false
  return ends.every((end) => isList(end) && end.kind !== 'tuple') ? [] : undefined
}

function whenAbsent({ def, presence }: Field): unknown {
  if (presence === 'optional') return undefined
  const ends = endsOf(def)
  if (takesNull(def) || !ends.every((end) => hasFields(end) || entryDefs(end).value)) return unsentValue(def)
  // A group is read as empty, so that its boxes are unticked and each missing part is reported at its own input.
  const isAllBoxes = (end: Def): boolean =>
    hasFields(end) && fieldsOf(end).parsed.every((field) => unsentValue(field.def) !== undefined)
  return presence === 'required' || ends.every(isAllBoxes) ? {} : undefined
}

/** The parse of a model's fields. Under `source: 'form'`, blank and unsent controls first get the value that they stand for. */
export function fillingControls({ def, slots }: Layout, parse: Parse): Parse {
  if (isRoot(def)) return parse
  let controls: { keys: readonly [string, ...string[]]; read(value: unknown): unknown; absent: unknown }[] | undefined

  const fill = (input: unknown): unknown => {
    if (!isPlain(input)) return input
    // A lazy type may not be declared before the first parse.
    controls ??= slots.map(({ keys, field }) => ({ keys, read: controlReader(field.def), absent: whenAbsent(field) }))
    const filled = { ...input }
    for (const { keys, read, absent } of controls) {
      for (const key of keys) if (Object.hasOwn(filled, key)) setOwn(filled, key, read(filled[key]))
      if (keys.every((key) => getOwn(filled, key) === undefined)) setOwn(filled, keys[0], absent)
    }
    return filled
  }
  return (input, state, depth) => parse(fill(input), state, depth)
}
