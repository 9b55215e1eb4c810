import { checkDef } from '../declare/check-options'
import { EVERY_PART } from '../declare/features'
import type { Def, FieldedDef } from '../def/def'
import { hasFields } from '../def/kinds'
import { memoize } from '../def/memoize'
import { reaches } from '../def/traverse'
import { fieldsEmitter } from '../dump/emit'
import { profileOf } from '../instance/class-profile'
import { link } from './code'
import { type Recording, tiering } from './compile'
import { emitEntry } from './emit-entry'
import { DEFAULT_MODE, FROM_JSON, INIT, type Mode, NEW, VALIDATE, withSetting, withSettings } from './mode'
import { type Parser, parserFor } from './parser'
import { addParts } from './parts'
import { collecting } from './waiting/collector'
import { waits } from './waiting/waits'

/** A way to use a type, for which core generates code. */
export type Use = 'parse' | 'new' | 'validate' | 'fromJson' | 'query' | 'form' | 'dump' | 'toJson'

// The code is never run, so it needs no walker to fall back on.
const EMITTERS = /* @__PURE__ */ [false, true].map((byAlias) => fieldsEmitter(() => undefined, byAlias))
const entriesOf = /* @__PURE__ */ memoize((def: Def) => memoize(({ parse }: Parser) => emitEntry(def, parse)))

/**
 * Records all code that is generated while `work` runs, in any copy of core. It gives the source of each function, as
 * `lookUp` asks for it on each platform. A source that was generated twice is listed twice.
 */
export async function recordCode(work: () => unknown): Promise<string[]> {
  const state = tiering()
  const { compile } = state
  const recording: Recording = { generated: [], foreseen: [] }
  state.recording = recording
  // A module that is written for a strict policy may call `configure({ compile: false })` as it loads.
  Object.defineProperty(state, 'compile', { get: () => true, set() {} })
  try {
    await work()
    takeForeseenSteps()
  } finally {
    Object.defineProperty(state, 'compile', { value: compile, writable: true })
    state.recording = undefined
  }
  return recording.generated.flatMap((code) => [
    ...new Set([link(code).source, link(code, undefined, 'elsewhere').source]),
  ])
}

/** Generates the code that a use of a type would, with no input, so that none of its callbacks runs. */
export function generateAhead(def: Def, use: Use): void {
  // A program that has `modelcast/mini` may ask for its features in a module that is not loaded here.
  addParts(...EVERY_PART)
  checkDef(def)
  const parts = partsWithFields(def)
  if (use === 'dump' || use === 'toJson') {
    for (const part of parts) EMITTERS[Number(use === 'toJson')]?.(part)
    return
  }
  for (const mode of modesOf(use)) generateParser(def, mode)
  // A constructor that reads its argument gets the parsed values, and its `super` parses what it passes on.
  for (const part of parts) if (part.kind === 'model' && profileOf(part).readsArguments) generateParser(part, NEW)
  takeForeseenSteps()
}

function takeForeseenSteps(): void {
  const steps = tiering().recording?.foreseen ?? []
  // A step may foresee others.
  while (steps.length > 0) steps.pop()?.()
}

function partsWithFields(whole: Def): FieldedDef[] {
  const parts: FieldedDef[] = []
  reaches(whole, (def) => {
    if (hasFields(def)) parts.push(def)
    return false
  })
  return parts
}

function modesOf(use: Exclude<Use, 'dump' | 'toJson'>): Mode[] {
  const from = (settings: Mode): Mode => withSettings(DEFAULT_MODE, settings)
  return {
    parse: [DEFAULT_MODE],
    // The second is for a server's replies, and the arguments of `validated`.
    new: [NEW, INIT],
    // The second is for the instances that a Standard Schema is given.
    validate: [withSetting(VALIDATE, 'waiting', undefined), VALIDATE],
    fromJson: [FROM_JSON],
    query: [from({ source: 'query' })],
    // The second is that of `formSchema`.
    form: [from({ source: 'form' }), from({ source: 'form', byName: true })],
  }[use]
}

function generateParser(def: Def, usual: Mode): void {
  // Only a class is built by `new`.
  if (usual === NEW && def.kind !== 'model') return
  const mode = !usual.waiting && waits(def) ? collecting(usual) : usual
  const parser = parserFor(def, withSetting(mode, 'isCompiled', true))
  if (mode === DEFAULT_MODE || mode === NEW) entriesOf(def)(parser)
}
