// The walker and its settings: for the JSON writer and JSON Schema.

export { declaredBy, dumpWith, walkFor } from '../dump/dump'
export { addDeclared, addSelections, type Filter, narrow } from '../dump/selection'
export { encodingFor, type Scope, scopeInside, startWalk, type Walk, type WalkSettings } from '../dump/walk'
export { walkValue } from '../dump/walker'
