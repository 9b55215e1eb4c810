import { type Code, join, js, local } from '../../engine/code'
import type { Slot } from './slots'

/** The variables that hold a model's fields in generated code, as a list. */
export function eachLocal(slots: readonly Slot[]): Code {
  return join(
    slots.map((_, index) => local(index)),
    js`, `,
  )
}

/**
 * Declares `toValues`, which makes a plain object of the fields, and with a prototype `Instance`, its constructor.
 * The one that builds results is first run on nulls. V8 then keeps a fraction as it is given, and not in a new box,
 * which saves a fifth of a small parse.
 */
export function builders(slots: readonly Slot[], prototype: object | undefined): Code {
  const locals = eachLocal(slots)
  const mayMeetAccessor = slots.some(({ name }) => name in (prototype ?? Object.prototype))
  return join([
    js`function toValues(${locals}) { ${valuesCode(slots)} }`,
    prototype &&
      js`function Instance(${locals}) { ${assignments(slots, js`this`, 0)} }\nInstance.prototype = ${prototype};`,
    !mayMeetAccessor && js`${builderOf(prototype)}(...${slots.map(() => null)});`,
  ])
}

/** What to call, of those two, for a result. */
export function builderOf(prototype: object | undefined): Code {
  return prototype ? js`new Instance` : js`toValues`
}

/** Sets the fields from index `first` on. One that may be absent gets no key when it is. */
function assignments(slots: readonly Slot[], target: Code, first: number): Code {
  const steps = slots.map(({ name, field }, index) => {
    const assign = js`${target}[${name}] = ${local(index)};`
    return field.presence === 'required' ? assign : js`if (${local(index)} !== undefined) ${assign}`
  })
  return join(steps.slice(first), js` `)
}

/** Builds a plain object. The leading required fields go in a literal, which is allocated in one step. */
function valuesCode(slots: readonly Slot[]): Code {
  const firstOptional = slots.findIndex(({ field }) => field.presence !== 'required')
  const leading = firstOptional === -1 ? slots : slots.slice(0, firstOptional)
  const literal = join(
    leading.map(({ name }, index) => js`${name}: ${local(index)}`),
    js`, `,
  )
  return js`const values = { ${literal} }; ${assignments(slots, js`values`, leading.length)} return values;`
}
