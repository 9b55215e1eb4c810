import type { Path } from '../def/context'
import type { Fault } from '../issues/issue'
import { FAIL, type PathLink, report, type State } from './state'

/** A fault in JSON text that is valid, such as a repeated key. */
export interface Flaw {
  readonly fault: Fault
  readonly path: Path
  /** Its index in the text. */
  readonly offset: number
}

/** Reports each flaw as an issue. */
export function reportFlaws(state: State, flaws: readonly Flaw[]): typeof FAIL {
  for (const { fault, path } of flaws) {
    const link = path.reduceRight<PathLink | undefined>((next, key) => ({ key, next }), undefined)
    if (!state.stop) report(state, fault, undefined, undefined, link)
  }
  return FAIL
}
