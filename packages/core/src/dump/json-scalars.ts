import type { ValueClass } from '../def/classify'
import type { Def } from '../def/def'
import { BYTES_TO_TEXT } from '../def/symbols'
import { toBase64 } from '../kinds/scalars/bytes-text'
import { isOrdinaryDate, isoText } from '../kinds/scalars/iso-text'
import { refuse, type Walk } from './walk'

/** The built-in JSON form of a value that has no parts. It is undefined for one that has no such form. */
export function jsonScalar(sort: ValueClass, value: unknown, def: Def | undefined, walk: Walk): unknown {
  const { json } = walk.scope
  switch (sort) {
    case 'number':
      // Adding zero turns -0 into 0, as writing it would.
      if (Number.isFinite(value)) return (value as number) + 0
      // Only `toJson` passes this, and writes the text bare.
      if ((json.infNan as string) === 'constants') return walk.longNumber?.(String(value))
      return json.infNan === 'string' ? String(value) : null
    case 'bigint':
      if (json.bigint !== 'number') return String(value)
      if (Number.isSafeInteger(Number(value))) return Number(value)
      return (
        walk.longNumber?.(String(value)) ??
        refuse(walk, 'a number cannot hold this bigint. Write it with toJson, or as a string.')
      )
    case 'date':
      if (isOrdinaryDate(value)) return isoText(value as Date)
      return Date.prototype.toJSON.call(value) ?? refuse(walk, 'the Date is invalid.')
    case 'bytes':
      if (def?.kind !== 'bytes') return toBase64(value as Uint8Array)
      return (
        def[BYTES_TO_TEXT](value as Uint8Array, def.options.encoding) ??
        refuse(walk, 'the bytes are not UTF-8. Give the field another encoding.')
      )
    default:
      return undefined
  }
}
