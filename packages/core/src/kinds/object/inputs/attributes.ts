import { classify, setOwn } from '../../../def/classify'
import type { AttributeReader, Config } from '../../../def/config'
import type { Values } from '../../../def/def'
import type { Mode } from '../../../engine/mode'
import { addDraft, FAIL, type State } from '../../../engine/state'
import { fault } from '../../../issues/issue'

/** The reader of `fromAttributes: true`. */
export function readProperty(source: Values, key: string): unknown {
  const value = source[key]
  return key in Object.prototype && !Object.hasOwn(source, key) ? undefined : value
}

/** How to read an object that is not plain, if the config or the call allows it. */
export function attributeReaderFor(
  input: object,
  config: Config,
  mode: Mode,
  state: State,
): AttributeReader | undefined {
  const asked = state.options.fromAttributes
  // A plain `true` from the call does not put a model's own reader aside.
  const setting = asked === true ? config.fromAttributes || true : (asked ?? config.fromAttributes)
  if (typeof setting === 'function') return Array.isArray(input) ? undefined : setting
  const sort = classify(input)
  // The compiler lets any object of the right shape be a constructor's argument, so that is read too.
  return (setting || mode.purpose === 'new') && (sort === 'instance' || sort === 'model') ? readProperty : undefined
}

/** The fields of such an object as a plain one. Each getter runs at most once. */
export function readAttributes(
  input: object,
  read: AttributeReader,
  fields: readonly { readonly keys: readonly string[] }[],
  state: State,
): Values | typeof FAIL {
  const source: Values = {}
  const start = state.issues.length
  for (const { keys } of fields) {
    for (const key of keys) {
      try {
        const value = read(input, key)
        if (value === undefined) continue
        setOwn(source, key, value)
      } catch (cause) {
        // A getter that throws is a fault of the input. A reader that throws is a bug.
        if (read !== readProperty) throw cause
        const unreadable = fault('get_attribute_error', 'The value could not be read, as its getter threw an error')
        addDraft(state, {
          fault: unreadable,
          input: undefined,
          def: undefined,
          path: { key, next: undefined },
          wording: undefined,
          cause,
        })
      }
      break
    }
  }
  return state.issues.length === start ? source : FAIL
}
