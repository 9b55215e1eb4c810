import { isObject } from '../def/classify'
import type { Values } from '../def/def'
import { Host } from '../def/private-fields'
import { shared } from '../def/shared'

interface Recorder {
  anyKeepsExtras: boolean
  new (instance: object, defaults: Values): object
  read(instance: object): Values | undefined
  replace(instance: object, defaults: Values): void
}

let recorder: Recorder | undefined

/**
 * The record is a private field, added only to instances that were given a default. One declared in the base class
 * would slow down every instance, and so would a WeakMap or a property that is not enumerable.
 */
function createRecorder(): Recorder {
  return class Recorded extends Host {
    static anyKeepsExtras = false
    #defaults: Values

    constructor(instance: object, defaults: Values) {
      super(instance)
      this.#defaults = defaults
    }

    static read(instance: object): Values | undefined {
      return #defaults in instance ? instance.#defaults : undefined
    }

    static replace(instance: Recorded, defaults: Values): void {
      instance.#defaults = defaults
    }
  }
}

function getRecorder(): Recorder {
  recorder ??= shared('recorder', createRecorder)
  return recorder
}

/** Notes on a new instance which fields were not supplied, and the default that each one got. */
export function recordDefaults(instance: object, defaults: Values): void {
  ;new (getRecorder())(instance, defaults)
}

const PORTABLE = Symbol.for('modelcast.defaults')

/**
 * The same for an instance that Immer may copy. Its copy has only the enumerable properties, so the record is in a box
 * under a symbol. The box shows nothing, so that instances still compare by their fields.
 */
export function recordPortably(instance: object, defaults: Values = {}): void {
  const box = Object.create(Host.prototype)
  recordDefaults(box, defaults)
  Object.assign(instance, { [PORTABLE]: Object.freeze(box) })
}

/** What was noted for an instance. It is never changed in place, so copies may share it. */
export function defaultsOf(instance: object): Values | undefined {
  const { read } = getRecorder()
  const defaults = read(instance)
  if (defaults) return defaults
  try {
    // A private field cannot be read through a proxy. Vue's gives its target under this name.
    const { [PORTABLE]: box, __v_raw: target } = instance as { [PORTABLE]?: object; __v_raw?: unknown }
    return box ? read(box) : isObject(target) ? read(target) : undefined
  } catch {
    // Another proxy may refuse a key that it does not know.
    return undefined
  }
}

/** Sets the record of an instance that may have one already. */
export function replaceDefaults(instance: object, defaults: Values | undefined): void {
  if (Object.hasOwn(instance, PORTABLE)) recordPortably(instance, defaults)
  else if (getRecorder().read(instance)) getRecorder().replace(instance, defaults ?? {})
  else if (defaults) recordDefaults(instance, defaults)
}

const KEEPS_EXTRAS = '__proto__:extras'

/** The record for an instance that kept extra keys by the option of a call, not by its config. */
export function withExtrasKept(defaults: Values | undefined): Values {
  getRecorder().anyKeepsExtras = true
  return { ...defaults, [KEEPS_EXTRAS]: true }
}

/** Whether an instance has such a record. Few programs make one, so the others are spared the look. */
export function keepsExtras(instance: object): boolean {
  return getRecorder().anyKeepsExtras && defaultsOf(instance)?.[KEEPS_EXTRAS] === true
}
