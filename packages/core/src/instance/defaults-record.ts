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
 * The record is a private field, added only to instances that were given a default. Declared in the base class it
 * would triple the cost of every instance, and a WeakMap costs more still.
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

/** What `recordDefaults` noted. It is never changed in place, so copies may share it. */
export function defaultsOf(instance: object): Values | undefined {
  return getRecorder().read(instance)
}

/** Sets the record of an instance that may have one already. */
export function replaceDefaults(instance: object, defaults: Values | undefined): void {
  if (defaultsOf(instance)) getRecorder().replace(instance, defaults ?? {})
  else if (defaults) recordDefaults(instance, defaults)
}

const KEEPS_EXTRAS = '__proto__:extras'

/** The record for an instance that kept extra keys by the option of a call, not by its config. */
export function withExtrasKept(defaults: Values | undefined): Values {
  getRecorder().anyKeepsExtras = true
  return { ...defaults, [KEEPS_EXTRAS]: true }
}

/** Whether an instance has such a record. Few programs make one, and looking costs a writer a tenth of its time. */
export function keepsExtras(instance: object): boolean {
  return getRecorder().anyKeepsExtras && defaultsOf(instance)?.[KEEPS_EXTRAS] === true
}
