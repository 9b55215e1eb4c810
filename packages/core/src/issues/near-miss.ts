import type { FieldedDef, Values } from '../def/def'
import { MAX_QUOTED } from '../def/limits'
import type { Draft, State } from '../engine/state'
import { fieldsOf } from '../kinds/object/fields'
import { quote } from './quote'

// Enough for any typo, and a bound on the work for an input with very many keys.
const MAX_KEYS = 100

/** A field, as far as its keys go. */
interface Keyed {
  readonly name: string
  readonly keys: readonly string[]
}

const meant = (sent: string, key: string): string => `Was ${quote(sent)} meant to be ${quote(key)}?`

/** Adds to the message of the issue that was reported last. `explain` runs only if that issue is shown. */
function hint({ issues }: State, source: Values, explain: (source: Values) => string | undefined): void {
  const draft = issues.at(-1) as Draft
  draft.hint = { source, explain }
}

/** For a missing field: names the unknown key that was probably meant for it. */
export function hintAtMissing(state: State, source: Values, field: Keyed, owner: FieldedDef): void {
  const isKnown = (key: string): boolean =>
    field.keys.includes(key) ||
    fieldsOf(owner).parsed.some(
      ({ name, inputKeys }) => name !== field.name && (name === key || inputKeys.includes(key)),
    )
  hint(state, source, (given) => {
    const sent = Object.keys(given)
      .slice(0, MAX_KEYS)
      .find((key) => isNear(key, field) && !isKnown(key))
    return sent && meant(sent, field.keys[0] as string)
  })
}

/** For an unknown key: names the absent field that it was probably meant for. */
export function hintAtStray(state: State, source: Values, sent: string, fields: readonly Keyed[]): void {
  hint(state, source, (given) => {
    const field = fields.find((field) => isNear(sent, field) && !field.keys.some((key) => Object.hasOwn(given, key)))
    return field && meant(sent, field.keys[0] as string)
  })
}

const bare = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '')

/** Whether a key is a field's name or alias in another case or spacing, or with one slip of the finger. */
function isNear(sent: string, { name, keys }: Keyed): boolean {
  return sent.length <= MAX_QUOTED && [name, ...keys].some((key) => isOneSlipApart(bare(sent), bare(key)))
}

function isOneSlipApart(a: string, b: string): boolean {
  // Short words that differ by a letter, such as `x` and `y` or `min` and `max`, are mostly just different words.
  if (a === b || Math.max(a.length, b.length) < 4) return a === b
  let at = 0
  while (a[at] === b[at]) at++
  const [restA, restB] = [a.slice(at + 1), b.slice(at + 1)]
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restA.slice(1) === restB.slice(1)
  return restA === restB || a.slice(at) === restB || restA === b.slice(at) || isSwap
}
