import type { BoundOptions } from '@modelcast/core'
import { type BigintDef, type NumberDef, parseInit } from '@modelcast/core/kit'
import { anyOf, type JsonSchema, keywords } from '../schema'
import { choiceSchema } from './choice'
import type { Site } from './site'

/** The pattern of an integer as text. */
export const INTEGER_TEXT = '^-?[0-9]+$'

/** The tighter of an inclusive and an exclusive bound on each side, since some dialects have room for only one. */
function boundsOf({ min, gt, max, lt, multipleOf }: BoundOptions): JsonSchema {
  const lower = gt === undefined || (min !== undefined && min > gt) ? { minimum: min } : { exclusiveMinimum: gt }
  const upper = lt === undefined || (max !== undefined && max < lt) ? { maximum: max } : { exclusiveMaximum: lt }
  return keywords({ ...lower, ...upper, multipleOf })
}

/** The schema of `t.int`, which is a safe integer. */
export function intSchema(options: BoundOptions): JsonSchema {
  const min = Math.max(options.min ?? -Infinity, Number.MIN_SAFE_INTEGER)
  const max = Math.min(options.max ?? Infinity, Number.MAX_SAFE_INTEGER)
  return { type: 'integer', ...boundsOf({ ...options, min, max }) }
}

/** The schema of `t.number`, with the JSON form of NaN and the infinities where they pass. */
export function numberSchema(def: NumberDef, { mode, scope }: Site): JsonSchema {
  const finite = { type: 'number', ...boundsOf(def.options) }
  const others = def.options.allowInfNan
    ? [NaN, Infinity, -Infinity].filter((value) => parseInit(def, value).success)
    : []
  if (others.length === 0) return finite
  return anyOf([finite, choiceSchema(mode === 'input' || scope.json.infNan === 'string' ? others.map(String) : [null])])
}

/** The schema of `t.bigint`. Only its form as a number can be given bounds, and only those that a double holds. */
export function bigintSchema({ options }: BigintDef, { mode, scope }: Site): JsonSchema {
  const bounds = Object.entries(options).map(([name, bound]) => [name, Number(bound)])
  const safe = Object.fromEntries(bounds.filter(([, bound]) => Number.isSafeInteger(bound)))
  const [number, text] = [
    { type: 'integer', ...boundsOf(safe) },
    { type: 'string', pattern: INTEGER_TEXT },
  ]
  if (mode === 'input') return anyOf([text, number])
  return scope.json.bigint === 'number' ? number : text
}
