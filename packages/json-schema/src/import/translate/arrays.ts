import type { Type } from '@modelcast/core'
import { unwrap } from '@modelcast/core/kit'
import * as t from '@modelcast/core/t'
import type { Keywords } from '../checks/keywords'
import type { Part } from '../read/schema'
import { conforming, NEVER } from './builders'
import { hintOf } from './conversions'
import { evaluatedBeside } from './evaluated'
import { all, defined, tightest } from './parts'
import type { Translator } from './translator'

// Two of these are `equals` exactly when their JSON is the same.
const PLAIN_KINDS = ['string', 'int', 'number', 'boolean', 'literal', 'enum']

function remainingKeywords(part: Part, translator: Translator): Keywords[] {
  const { contains, minContains, maxContains, unevaluatedItems } = part
  const found: Keywords[] = contains ? [{ contains: translator.condition([contains]), minContains, maxContains }] : []
  if (!unevaluatedItems) return found
  const except = evaluatedBeside(part, 'unevaluatedItems', translator)
  return except.all
    ? found
    : [...found, { unevaluatedItems: { type: translator.condition([unevaluatedItems]), except } }]
}

/** The type of an array: a tuple if some part has a type for each position. */
export function arrayType(parts: readonly Part[], translator: Translator): Type {
  const minItems = tightest(parts, 'minItems', Math.max) ?? 0
  const maxItems = tightest(parts, 'maxItems', Math.min) ?? Infinity
  if (minItems > maxItems) return NEVER
  const isUnique = parts.some((part) => part.uniqueItems)
  const positions = all(parts, 'prefixItems').reduce((most, { length }) => Math.max(most, length), 0)
  const typeAt = (index: number): Type =>
    translator.typeOf(parts.flatMap((part) => part.prefixItems?.[index] ?? part.items ?? []))
  const remaining = parts.flatMap((part) => remainingKeywords(part, translator))

  if (positions === 0) {
    const item = typeAt(0)
    const lengths = { minLength: minItems || undefined, maxLength: maxItems < Infinity ? maxItems : undefined }
    if (hintOf(parts, translator)?.builder === 'set') return t.set(item, defined(lengths))
    const unique = isUnique && (!translator.style.isExact || PLAIN_KINDS.includes(unwrap(item.def).kind))
    const type = t.array(item, defined({ ...lengths, unique: unique || undefined }))
    return conforming(type, isUnique && !unique ? [{ uniqueItems: true }, ...remaining] : remaining)
  }

  const items = Array.from({ length: Math.min(positions, maxItems) }, (_, index) =>
    index < minItems ? typeAt(index) : typeAt(index).optional(),
  )
  const rest = maxItems > positions ? typeAt(positions) : NEVER
  const sizes: Keywords = {
    minItems: minItems > positions ? minItems : undefined,
    maxItems: rest !== NEVER && maxItems < Infinity ? maxItems : undefined,
    uniqueItems: isUnique || undefined,
  }
  return conforming(rest === NEVER ? t.tuple(items) : t.tuple(items, { rest }), [sizes, ...remaining])
}
