import type { Def } from '../../def/def'
import { hasFields } from '../../def/kinds'
import { memoize } from '../../def/memoize'
import { shared } from '../../def/shared'
import { reaches } from '../../def/traverse'
import { placeInHand } from '../../issues/definition-error'

let declared: { isAny: boolean } | undefined

function declarations(): { isAny: boolean } {
  declared ??= shared('waiting', () => ({ isAny: false }))
  return declared
}

/** Notes that the program has a check that waits. Until it does, no type needs to be searched for one. */
export function noteWaiting(): void {
  declarations().isAny = true
}

const isWaiting = (def: Def): boolean =>
  def.kind === 'checkAsync' || (hasFields(def) && def.rules.some((rule) => rule.waits))

/** Whether a type holds a check that waits. It throws while a lazy type on the way is still to be declared. */
export const holdsWaiting: (def: Def) => boolean = /* @__PURE__ */ memoize((def: Def) => reaches(def, isWaiting))

/** Whether a type holds a check that waits, as far as can be told yet. */
export function waits(def: Def): boolean {
  try {
    return declarations().isAny && holdsWaiting(def)
  } catch {
    return false
  }
}

/** The error for a synchronous call that would pass over a check. */
export function cannotWait(place: string = placeInHand() ?? 'The type'): TypeError {
  return new TypeError(
    `${place} has a check that waits. Use an async call such as parseAsync, or pass { skipAsync: true } to leave it out.`,
  )
}
