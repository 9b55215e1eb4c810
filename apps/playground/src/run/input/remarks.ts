import { defOf, formatPath, waits } from '@modelcast/core/kit'
import type { AnyType, ValidationError } from 'modelcast'
import type { Remark } from '../../sandbox/protocol'
import type { State } from '../../state/state'
import { envLocator } from './env'
import { jsonLocator } from './locate-json'
import { queryLocator } from './query'
import { roundedNumbers } from './rounded'

type Input = Pick<State, 'input' | 'format'>

const LOCATORS = { json: jsonLocator, query: queryLocator, form: queryLocator, env: envLocator }

const IS_JSON: Remark = {
  code: 'format',
  path: '',
  message: 'The input looks like JSON. Choose JSON as its format, or press Generate for an input in this format.',
}
const NOT_AWAITED: Remark = {
  code: 'skipped',
  path: '',
  message: 'loadSettings cannot wait, so checkAsync and ruleAsync did not run.',
}

/** An error's issues, each with its place in the input. */
export function issuesIn(type: AnyType, { input, format }: Input, error: ValidationError): Remark[] {
  const locate = LOCATORS[format](input, defOf(type))
  // Only pydantic's form of an issue says that it is about a key.
  const details = error.detail({ exact: true })
  return error.issues.map((issue, index) => {
    const place = locate(issue, details[index]?.loc[issue.path.length] === '[key]')
    return { code: issue.code, path: formatPath(issue.path), message: issue.message, ...(place && { place }) }
  })
}

/** What is no issue, but is unlikely to be what the user meant. `value` is undefined if the input is not valid. */
export function warningsOn(type: AnyType, { input, format }: Input, value: unknown): Remark[] {
  return [
    ...(format !== 'json' && /^\s*[{[]/.test(input) ? [IS_JSON] : []),
    ...(format === 'env' && waits(defOf(type)) ? [NOT_AWAITED] : []),
    ...roundedNumbers(input, value, format === 'json'),
  ]
}
