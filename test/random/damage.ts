import fc from 'fast-check'
import { REFUSED } from './features'
import { ALIASES, FIELD_NAMES, LITERALS } from './names'

type Edit = (part: unknown) => unknown

const REMOVED = Symbol('removed')

const strays = fc.oneof(
  fc.constantFrom<unknown>(null, true, false, 0, -1, 1.5, 2 ** 53, 1e300, ...REFUSED),
  fc.constantFrom('', ' ', '12', '1.5', 'true', 'null', '2031-02-30', '**********', 'x'.repeat(200), ...LITERALS),
  fc.constantFrom('[]', '{}', '[[]]', '[null]', '{"__proto__":{"admin":true}}').map((text) => JSON.parse(text)),
)

const isContainer = (value: unknown): value is object => typeof value === 'object' && value !== null

function grown(part: unknown, key: string, stray: unknown): unknown {
  if (Array.isArray(part)) return [...part, part.length > 0 ? part[0] : stray]
  return isContainer(part) ? { ...part, [key]: stray } : [part]
}

function nudged(part: unknown): unknown {
  if (typeof part === 'string') return part.slice(1)
  return typeof part === 'number' ? -part - 1 : null
}

const edits: fc.Arbitrary<Edit> = fc.oneof(
  { weight: 3, arbitrary: strays.map((stray) => () => stray) },
  fc.constant(() => REMOVED),
  fc.constantFrom(nudged, (part: unknown) => JSON.stringify(part)),
  fc.tuple(fc.constantFrom(...FIELD_NAMES, ...ALIASES), strays).map(
    ([key, stray]) =>
      (part: unknown) =>
        grown(part, key, stray),
  ),
)

function countParts(value: unknown): number {
  return isContainer(value) ? Object.values(value).reduce((sum: number, part) => sum + countParts(part), 1) : 1
}

/** A copy in which one part is edited. Parts are numbered as a walk meets them. */
function edited(document: unknown, position: number, edit: Edit): unknown {
  let remaining = position % countParts(document)
  function copy(value: unknown): unknown {
    if (remaining-- === 0) return edit(value)
    if (!isContainer(value)) return value
    const kept = Object.entries(value)
      .map(([key, part]) => [key, copy(part)])
      .filter(([, part]) => part !== REMOVED)
    return Array.isArray(value) ? kept.map(([, part]) => part) : Object.fromEntries(kept)
  }
  const result = copy(document)
  return result === REMOVED ? null : result
}

/** A JSON value with one to three parts replaced, removed or added. It is still JSON, and may still be valid. */
export function damaged(document: unknown): fc.Arbitrary<unknown> {
  return fc
    .array(fc.tuple(fc.noBias(fc.nat(9999)), edits), { minLength: 1, maxLength: 3 })
    .map((chosen) => chosen.reduce((current, [position, edit]) => edited(current, position, edit), document))
}
