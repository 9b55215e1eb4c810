// Input that arrives as text: for settings.

export { readersOf } from '../def/traverse'
export { FromCode, parseMixed } from '../engine/mixed'
export { withLiterals } from '../kinds/object/inputs/form'
export { anyOf, endsOf, isList } from '../kinds/object/inputs/shape'
