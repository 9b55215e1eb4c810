import { tagOf } from '../../../def/classify'
import type { Def } from '../../../def/def'
import { traitsOf } from '../../../def/traits'
import { readersOf, takesNull } from '../../../def/traverse'
import { isEmptyFile } from './form'

/** Makes the function that says what a form control's value stands for in a type. Undefined is absence. */
export function controlReader(def: Def): (value: unknown) => unknown {
  const { presence } = traitsOf(def)
  const orNull = takesNull(def) ? null : undefined
  const kinds = readersOf(def).map(({ kind }) => kind)
  const keepsText = presence === 'optional' && kinds.includes('string') && !kinds.includes('custom')
  // Choosing no file must not erase a stored one, so it is null only where it cannot be absent.
  const noFile = presence === 'required' ? orNull : undefined
  return (value) => {
    if (value === '') return keepsText && orNull !== null ? value : orNull
    // A form library has null for a radio group with no choice, and NaN for an empty number input.
    if (value === null || Number.isNaN(value)) return orNull
    if (typeof value !== 'object') return value
    if (tagOf(value) !== '[object FileList]') return isEmptyFile(value) ? noFile : value
    const files = Array.from(value as ArrayLike<unknown>)
    return files.length > 1 ? files : (files[0] ?? noFile)
  }
}
