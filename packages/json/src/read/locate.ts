import type { Issue, Position } from '@modelcast/core'
import { type Def, entryDefs, type Fault, fieldsOf, hasFields, itemDef, withDelegates } from '@modelcast/core/kit'
import { diagnose } from './diagnose'
import { afterSpace, type MemberFinder, memberFinder } from './members'
import { positionAt, START, SyntaxFault } from './position'

/** Issues that are about a key, not about its value. */
const ABOUT_KEYS: readonly string[] = ['extra_forbidden', 'duplicate_key']

/**
 * Gives each issue of a document its position. `read` is the decoded text, or why it could not be read.
 * The text is scanned only now, once it has failed.
 */
export function locateIssues(issues: readonly Issue[], def: Def, read: string | Fault, input: unknown): void {
  const positions = typeof read === 'string' ? positionsOf(issues, def, read) : []
  const otherwise = read instanceof SyntaxFault ? read.position : START
  // Decoding drops a byte order mark, but an offset indexes the string that was given.
  const dropped = typeof input === 'string' && input.startsWith('\ufeff') ? 1 : 0
  for (const [index, issue] of issues.entries()) {
    const position = positions[index] ?? otherwise
    Object.assign(issue, { position: { ...position, offset: position.offset + dropped } })
  }
}

function positionsOf(issues: readonly Issue[], def: Def, text: string): Position[] {
  if (!isJson(text)) return []
  const find = memberFinder(text)
  const root = afterSpace(text, 0)
  const offsets = issues.map((issue) => offsetOf(issue, def, root, find))
  const positions = new Map<number, Position>()
  let last = START
  for (const offset of [...offsets].sort((a, b) => a - b)) {
    last = positionAt(text, offset, last)
    positions.set(offset, last)
  }
  return offsets.map((offset) => positions.get(offset) as Position)
}

/** Another engine may have read a text that is not. */
function isJson(text: string): boolean {
  return diagnose(text) === undefined
}

/** A path that leads out of the text, as that of a missing field does, stops at the last value on its way. */
function offsetOf({ code, path }: Issue, def: Def, root: number, find: MemberFinder): number {
  let member = { keyAt: root, valueAt: root }
  let defs = [def]
  for (const step of path) {
    const parts = partsAt(defs, step)
    const next = [...parts.keys, step].map((key) => find(member.valueAt, key)).find(Boolean)
    if (!next) return member.valueAt
    member = next
    defs = parts.defs
  }
  return ABOUT_KEYS.includes(code) ? member.keyAt : member.valueAt
}

/** The types that a step of a path leads to. Under `pathsByAlias: false` it is a field's name, and has other `keys`. */
function partsAt(holders: readonly Def[], step: string | number): { defs: Def[]; keys: string[] } {
  const defs: Def[] = []
  const keys: string[] = []
  for (const def of withDelegates(holders)) {
    if (def.kind === 'secret') defs.push(...partsAt([def.content], step).defs)
    else if (hasFields(def)) {
      const isByName = def.config.pathsByAlias === false
      const field = fieldsOf(def).parsed.find(({ name, inputKeys }) =>
        isByName ? name === step : inputKeys.includes(step as string),
      )
      if (field) defs.push(field.def)
      if (field && isByName) keys.push(...field.inputKeys)
    } else {
      const part = itemDef(def, Number(step)) ?? entryDefs(def).value
      if (part) defs.push(part)
    }
  }
  return { defs, keys }
}
