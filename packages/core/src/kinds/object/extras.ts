import type { Extra } from '../../def/config'
import type { FieldedDef } from '../../def/def'
import type { Mode } from '../../engine/mode'
import { type FAIL, report, type State } from '../../engine/state'
import { fault } from '../../issues/issue'
import { holdsSecrets, UNDECLARED } from '../../issues/redact'

/** Reports a key that is no field. Where the model has secrets its value stays out, as it may be one under a typo. */
export function reportExtra(def: FieldedDef, key: string, input: unknown, state: State): typeof FAIL {
  const shown = holdsSecrets(def) ? undefined : input
  return report(state, fault('extra_forbidden', 'This key is not allowed'), shown, UNDECLARED, { key, next: undefined })
}

/** What a model does with unknown keys in a mode. */
export function extraPolicy({ config, extras }: FieldedDef, mode: Mode): Extra {
  const { extra = 'ignore' } = config
  if (extra === 'allow' && (!mode.isRecheck || mode.purpose || extras)) return mode.extra ?? extra
  // A typo in an update must not get through. And a key that a union's member would drop rules that member out.
  if (mode.purpose === 'update' || (mode.isFindingMember && extra !== 'allow')) return 'forbid'
  return mode.isRecheck || mode.purpose === 'trust' ? 'ignore' : (mode.extra ?? extra)
}
