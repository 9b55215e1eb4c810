import { setOwn } from '../../../def/classify'
import type { Values } from '../../../def/def'
import { emitIsAmong, join, js } from '../../../engine/code'
import { fieldMode } from '../../../engine/mode'
import { parserFor } from '../../../engine/parser'
import { parts } from '../../../engine/parts'
import { FAIL, locate, type State } from '../../../engine/state'
import { withExtrasKept } from '../../../instance/defaults-record'
import { within } from '../../../issues/definition-error'
import { reportExtra } from '../extras'
import { computedKeys, fieldsOf } from '../fields'
import type { Layout, Step } from '../plan'

/** Keeps or refuses the keys that no field read. */
export function unknownKeysStep(layout: Layout): Step {
  const { def, slots, extra } = layout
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
        parts.diagnostics?.hintAtStray(state, source, key, slots)
      }
      if (state.stop) return
    }
  }
}
