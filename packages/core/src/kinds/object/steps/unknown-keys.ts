import { setOwn } from '../../../def/classify'
import type { Extra } from '../../../def/config'
import type { FieldedDef, Values } from '../../../def/def'
import { emitIsAmong, join, js } from '../../../engine/code'
import { fieldMode, type Mode } from '../../../engine/mode'
import { parserFor } from '../../../engine/parser'
import { FAIL, locate, report, type State } from '../../../engine/state'
import { withExtrasKept } from '../../../instance/defaults-record'
import { within } from '../../../issues/definition-error'
import { fault } from '../../../issues/issue'
import { hintAt, strayKeyHint } from '../../../issues/near-miss'
import { holdsSecrets, UNDECLARED } from '../../../issues/redact'
import { computedKeys, fieldsOf } from '../fields'
import type { Layout, Step } from '../plan'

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

/** Keeps or refuses the keys that no field read. */
export function unknownKeysStep(layout: Layout): Step | undefined {
  const { def, slots, extra } = layout
  if (extra === 'ignore') return undefined
  const readExtras = extrasReader(layout)
  // Of a field's several keys only one is read, so those need a closer look.
  const known = new Set(slots.flatMap(({ keys }) => (keys.length === 1 ? keys : [])))
  const isKeptByCall = extra === 'allow' && def.config.extra !== 'allow'

  return {
    stage: 'values',
    run(job) {
      if (isKeptByCall) job.defaults = withExtrasKept(job.defaults)
      for (const key in job.input as Values)
        if (!known.has(key)) return readExtras(job.input as Values, job.values, job.state, job.depth)
    },
    emit: () =>
      join([
        isKeptByCall && js`defaults = ${withExtrasKept}(defaults);`,
        js`for (const key in input) if (!${emitIsAmong(js`key`, [...known])}) { ${readExtras}(input, extras = {}, state, depth); break; }`,
      ]),
  }
}

function extrasReader({
  def,
  slots,
  extra,
  mode,
}: Layout): (source: Values, values: Values, state: State, depth: number) => void {
  const slotByKey = new Map(slots.flatMap((slot) => slot.keys.map((key) => [key, slot] as const)))
  const { parsed, computed, extras } = fieldsOf(def)
  const taken = new Set([...parsed, ...computed].flatMap((field) => [field.name, field.outputKey, ...field.inputKeys]))
  // A model's own JSON has its computed keys, and must read back. To update one is still a mistake.
  const skipped = new Set(extra === 'allow' && mode.purpose !== 'update' ? computedKeys(def) : [])
  const prototype: object = def.kind === 'model' ? def.class.prototype : Object.prototype
  const isParsed = mode.purpose === 'trust' || mode.purpose === 'assemble'
  const parser =
    extras && !isParsed
      ? within(`${def.name}, under extra`, () => parserFor(extras, fieldMode(mode, def.config)))
      : undefined

  function keep(key: string, input: unknown, source: Values, values: Values, state: State, depth: number): void {
    const from = state.issues.length
    state.numbers?.visit(source, key)
    state.waiting?.visit(key)
    const value = parser ? parser.parse(input, state, depth + 1) : input
    if (value === FAIL) locate(state, from, key)
    else if (value !== undefined) setOwn(values, key, mode.isRecheck ? input : value)
  }

  return (source, values, state, depth) => {
    for (const key of Object.keys(source)) {
      const slot = slotByKey.get(key)
      if (slot ? slot.keyIn(source) === key : skipped.has(key)) continue
      // An alias that was passed over may count as absent, and then it is no extra either.
      const input = slot ? slot.readKey(source, key) : source[key]
      if (input === undefined) continue
      if (extra === 'allow' && !taken.has(key) && ('keepsAnyKey' in def || !(key in prototype))) {
        keep(key, input, source, values, state, depth)
        // As in pydantic, a union counts a key that is kept as half a field.
        if (mode.inUnion) state.supplied += 0.5
      } else {
        reportExtra(def, key, input, state)
        hintAt(state, source, (sent) => strayKeyHint(key, slots, sent))
      }
      if (state.stop) return
    }
  }
}
