import { getOwn } from '../../../def/classify'
import type { Rule, Values } from '../../../def/def'
import { contextOf, emitAttempt, hasPassed, objectionsOf } from '../../../engine/callbacks'
import { allOf, type Code, join, js } from '../../../engine/code'
import { emitObject } from '../../../engine/object-code'
import { type Draft, FAIL, type State } from '../../../engine/state'
import { attempt, mustBeSync } from '../../../issues/refusal'
import type { Job, Layout, Step } from '../plan'
import { reportRule } from '../rule-issues'
import { memberOf, type Slot, variableOf } from '../slot'

/** Runs each rule whose fields are valid, even if others are not. */
export function rulesStep(layout: Layout): Step | undefined {
  const { def, slots, mode } = layout
  if (mode.isUnchecked || mode.isFindingMember || mode.purpose === 'trust') return undefined
  const rules = def.rules.filter((rule) => !rule.waits)

  function report(rule: Rule, verdict: unknown, source: Values, state: State, start: number): void {
    reportRule(layout, rule, objectionsOf(rule, verdict, state), source, state)
    sortByField(state.issues, start, slots, source)
  }

  function runRule(rule: Rule, { input, slots: filled, values, state, depth, start }: Job): void {
    const given = valuesFor(rule, filled, values)
    const verdict = !given || attempt(rule.test, given, contextOf(state, depth, mode))
    if (hasPassed(verdict, state)) return
    // An update holds only what is new, but an issue may be about any field.
    report(
      rule,
      verdict,
      mode.purpose === 'update' ? { ...values, ...(input as Values) } : (input as Values),
      state,
      start,
    )
  }

  function emitRule(rule: Rule): Code | undefined {
    const read = slotsNamed(rule.fields, slots)
    const needed = slotsNamed(rule.needs ?? [], slots)
    if (!read || !needed) return undefined
    const isReady = allOf(
      js`state.stop === undefined`,
      ...read.map((slot) => js`${variableOf(slot)} !== ${FAIL}`),
      ...needed.map((slot) => js`${variableOf(slot)} !== undefined`),
    )
    return js`if (${isReady}) {
    ${emitObject(js`given`, read.map(memberOf))}
    ${emitAttempt(rule.test, js`given`, mode)}
    if (!${hasPassed}(outcome, state)) ${report}(${rule}, ${mustBeSync}(outcome), input, state, start);
  }`
  }

  return {
    stage: 'values',
    run(job) {
      for (const rule of rules) if (!job.state.stop) runRule(rule, job)
    },
    emit: () => join(rules.map(emitRule), js`\n  `),
  }
}

/** The slots of some fields, or of all. A dataclass's `initOnly` fields are gone when an instance is checked again. */
export function slotsNamed(names: readonly string[] | undefined, slots: readonly Slot[]): readonly Slot[] | undefined {
  const named = names?.map((name) => slots.find((slot) => slot.name === name)) ?? slots
  return named.includes(undefined as never) ? undefined : (named as Slot[])
}

/** What a rule is given, or undefined if it cannot run yet. A field that failed holds `FAIL`. */
export function valuesFor({ fields, needs }: Rule, slots: readonly Slot[], values: Values): Values | undefined {
  const read = slotsNamed(fields, slots)
  if (!read || needs?.some((name) => getOwn(values, name) === undefined)) return undefined
  const given: Values = {}
  for (const { name } of read) {
    if (getOwn(values, name) === FAIL) return undefined
    if (Object.hasOwn(values, name)) given[name] = values[name]
  }
  return given
}

/** Moves a rule's issue to the field that it is reported at. Extra keys and the whole model come last. */
function sortByField(issues: Draft[], start: number, slots: readonly Slot[], source: Values): void {
  const ranks = new Map<unknown, number>(slots.map((slot, index) => [slot.pathIn(source), index]))
  const rankOf = ({ path }: Draft): number => ranks.get(path?.key) ?? slots.length
  for (const draft of issues.splice(start).sort((a, b) => rankOf(a) - rankOf(b))) issues.push(draft)
}
