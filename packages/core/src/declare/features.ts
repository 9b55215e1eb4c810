// The engine's optional parts, grouped by what asks for them.

import { fieldsEmitter } from '../dump/emit'
import { modelToJson, modelToLog } from '../dump/hooks'
import { compile, shouldCompile } from '../engine/compile'
import { emitEntry } from '../engine/emit-entry'
import type { Parts } from '../engine/parts'
import { parseAsync } from '../engine/waiting/await'
import { readClass } from '../instance/class-source'
import { clone, copyModel } from '../instance/clone'
import { COPYING } from '../instance/copying'
import { duplicateFinder } from '../instance/equals'
import { hintAtMissing, hintAtStray } from '../issues/near-miss'
import { generateItems } from '../kinds/containers/emit-items'
import { noteCaught, wasCaught } from '../kinds/modifiers/catch'
import { defaultSource } from '../kinds/modifiers/defaults'
import { emit, emitInput, emitRecheck } from '../kinds/object/emit'
import { fillingControls } from '../kinds/object/inputs/controls'
import { readText } from '../kinds/object/inputs/form'
import { parseAnew } from '../kinds/object/inputs/instances'
import { nesting } from '../kinds/object/inputs/nest'
import { rootParser } from '../kinds/object/inputs/root'
import { forTextSource } from '../kinds/object/inputs/text-source'
import { readingNested } from '../kinds/object/nested-keys'
import { emitAllocate } from '../kinds/object/steps/allocate'
import { emitConstruct } from '../kinds/object/steps/construct'
import { freezeStep } from '../kinds/object/steps/freeze'
import { guardStep } from '../kinds/object/steps/guard'
import { postInitStep } from '../kinds/object/steps/post-init'
import { prepareStep } from '../kinds/object/steps/prepare'
import { rulesStep } from '../kinds/object/steps/rules'
import { unknownKeysStep } from '../kinds/object/steps/unknown-keys'
import { waitingRulesStep } from '../kinds/object/steps/waiting-rules'
import { updateFromArguments } from '../kinds/object/update'
import { checkClassFields, checkNotEmptied, checkOwnKeys } from './check-class'
import { checkField, checkFields, checkModel } from './check-fields'
import { checkDef, checkNotExcluded, checkOptions } from './check-options'

type Group = Partial<Parts>

// To tell extras from a class's own keys, its constructor may have to run on a copy of the values.
export const EXTRA: Group = { extra: unknownKeysStep, copying: COPYING }
export const FROZEN: Group = { frozen: freezeStep }
export const GUARDS: Group = { validateAssignment: guardStep }
export const PREPARE: Group = { prepare: prepareStep }
export const INSTANCES: Group = { instances: { clone, copyModel, parseAnew } }
export const UNIQUE: Group = { unique: duplicateFinder }
export const SOURCE: Group = { source: { nesting, forTextSource, fillingControls, readText } }
export const COMPILER: Group = {
  readClass,
  compiler: {
    shouldCompile,
    compile,
    emit,
    emitInput,
    emitRecheck,
    emitAllocate,
    emitConstruct,
    emitEntry,
    generateItems,
    fieldsEmitter,
  },
}
export const WRITING: Group = { writing: { modelToJson, modelToLog } }
export const DIAGNOSTICS: Group = {
  readClass,
  diagnostics: {
    checkDef,
    checkOptions,
    checkNotExcluded,
    checkModel,
    checkField,
    checkFields,
    checkClassFields,
    checkNotEmptied,
    checkOwnKeys,
    hintAtMissing,
    hintAtStray,
  },
}
export const RULES: Group = { rules: rulesStep }
export const WAITING: Group = { waitingRules: waitingRulesStep, parseAsync }
export const DEFAULTS: Group = { defaultSource }
export const CATCH: Group = { catching: { wasCaught, noteCaught } }
export const POST_INIT: Group = { postInit: postInitStep }
export const ROOTS: Group = { rootParser }
export const ALIASES: Group = { readingNested }
// A member that would drop a key of a value is not that value's member.
export const UNIONS: Group = { extra: unknownKeysStep }

/** What the default entry has. Only a dataclass can need `POST_INIT`. */
export const EVERY_PART: readonly Group[] = [
  EXTRA,
  FROZEN,
  GUARDS,
  PREPARE,
  INSTANCES,
  UNIQUE,
  SOURCE,
  COMPILER,
  WRITING,
  DIAGNOSTICS,
  RULES,
  WAITING,
  DEFAULTS,
  CATCH,
  ROOTS,
  ALIASES,
  { updateFromArguments },
]
