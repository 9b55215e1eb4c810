// Parsing and reporting: for the JSON reader and for types.

export { parseAsync, parseInit, recheck, requireSync } from '../engine/entry'
export { type JsonTree, parseJsonTree, parseJsonTreeAsync, refuseInput } from '../engine/json-tree'
export { endOfString, longNumbersIn, readsDigits } from '../engine/long-numbers'
export { readsBack } from '../engine/reads-back'
export { parseReply } from '../engine/reply'
export { concurrencyOf } from '../engine/waiting/await'
export { waits } from '../engine/waiting/waits'
export { BrandedError } from '../issues/branded-error'
export { Fault, fault } from '../issues/issue'
export { type PydanticNote, pythonRepr, withPydanticNote } from '../issues/pydantic-note'
export {
  count,
  formatPath,
  printable,
  quote,
  quoteChoices,
} from '../issues/quote'
export { attempt, fail, isRefusal, mustBeSync } from '../issues/refusal'
export { defaultValue } from '../kinds/modifiers/defaults'
