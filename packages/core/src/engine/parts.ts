// The engine reaches its optional parts only through this table, so a bundle holds those that its program imports.
// The default entry's first type puts in all that its types can need. `modelcast/mini` puts in one when a function or `use` asks for it.

import type { checkClassFields, checkNotEmptied, checkOwnKeys } from '../declare/check-class'
import type { checkField, checkFields, checkModel } from '../declare/check-fields'
import type { checkDef, checkNotExcluded, checkOptions } from '../declare/check-options'
import type { Def, HasDef } from '../def/def'
import type { fieldsEmitter } from '../dump/emit'
import type { modelToJson, modelToLog } from '../dump/hooks'
import type { plainJson } from '../dump/plain-json'
import type { readClass } from '../instance/class-source'
import type { clone, copyModel } from '../instance/clone'
import type { copiedValues } from '../instance/copying'
import type { duplicateFinder } from '../instance/equals'
import type { keepingValues, noteCopied } from '../instance/keep-values'
import { misdeclared } from '../issues/definition-error'
import type { hintAtMissing, hintAtStray } from '../issues/near-miss'
import type { generateItems } from '../kinds/containers/emit-items'
import type { noteCaught, wasCaught } from '../kinds/modifiers/catch'
import type { defaultSource } from '../kinds/modifiers/defaults'
import type { emit, emitInput, emitRecheck } from '../kinds/object/emit'
import type { fillingControls } from '../kinds/object/inputs/controls'
import type { readText } from '../kinds/object/inputs/form'
import type { parseAnew } from '../kinds/object/inputs/instances'
import type { nesting } from '../kinds/object/inputs/nest'
import type { rootParser } from '../kinds/object/inputs/root'
import type { forTextSource } from '../kinds/object/inputs/text-source'
import type { readingNested } from '../kinds/object/nested-keys'
import type { StepFactory } from '../kinds/object/plan'
import type { emitAllocate } from '../kinds/object/steps/allocate'
import type { emitConstruct } from '../kinds/object/steps/construct'
import type { updateFromArguments } from '../kinds/object/update'
import type { compile, shouldCompile } from './compile'
import type { emitEntry } from './emit-entry'
import type { parseAsync } from './waiting/await'
import type { collectingParser } from './waiting/collector'

/** The parts that a config key or an option asks for. Each has the name that `modelcast/mini` exports it under. */
interface Requested {
  prepare: StepFactory
  extra: StepFactory
  frozen: StepFactory
  validateAssignment: StepFactory
  instances: { clone: typeof clone; copyModel: typeof copyModel; parseAnew: typeof parseAnew }
  unique: typeof duplicateFinder
  writing: { modelToJson: typeof modelToJson; modelToLog: typeof modelToLog }
  source: {
    nesting: typeof nesting
    forTextSource: typeof forTextSource
    fillingControls: typeof fillingControls
    readText: typeof readText
  }
}

/** Every optional part. The rest are put in by the functions whose types need them. */
export interface Parts extends Requested {
  rules: StepFactory
  waitingRules: StepFactory
  postInit: StepFactory
  defaultSource: typeof defaultSource
  /** Stands in for `writing`, in a program that has models but not that. */
  plainJson: typeof plainJson
  rootParser: typeof rootParser
  readingNested: typeof readingNested
  catching: { wasCaught: typeof wasCaught; noteCaught: typeof noteCaught }
  copying: { keepingValues: typeof keepingValues; noteCopied: typeof noteCopied; copiedValues: typeof copiedValues }
  updateFromArguments: typeof updateFromArguments
  collectingParser: typeof collectingParser
  parseAsync: typeof parseAsync
  /** Without it, every type stays closures. */
  compiler: {
    shouldCompile: typeof shouldCompile
    compile: typeof compile
    emit: typeof emit
    emitInput: typeof emitInput
    emitRecheck: typeof emitRecheck
    emitAllocate: typeof emitAllocate
    emitConstruct: typeof emitConstruct
    emitEntry: typeof emitEntry
    generateItems: typeof generateItems
    fieldsEmitter: typeof fieldsEmitter
  }
  /** Without it, a class that has any member is taken to have a constructor. */
  readClass: typeof readClass
  /** They only point out mistakes. Without them, a declaration is trusted. */
  diagnostics: {
    checkDef: typeof checkDef
    checkOptions: typeof checkOptions
    checkNotExcluded: typeof checkNotExcluded
    checkModel: typeof checkModel
    checkField: typeof checkField
    checkFields: typeof checkFields
    checkClassFields: typeof checkClassFields
    checkNotEmptied: typeof checkNotEmptied
    checkOwnKeys: typeof checkOwnKeys
    hintAtMissing: typeof hintAtMissing
    hintAtStray: typeof hintAtStray
  }
  /** Makes a type that has the modifiers as methods. */
  typeFor(def: Def): HasDef
}

/** The parts that this program has. */
export const parts: Partial<Parts> = {}

/** Puts in some parts. */
export function addParts(...added: readonly Partial<Parts>[]): void {
  Object.assign(parts, ...added)
}

/** A part that the work in hand cannot do without. */
export function need<Name extends keyof Parts>(name: Name): Parts[Name] {
  const part = parts[name]
  if (!part) throw misdeclared(`${name} is not in this bundle. Import it from modelcast/mini, and call use(${name}).`)
  return part as Parts[Name]
}
