import type { Issue, Position } from '@modelcast/core'
import { type Def, Fault, type JsonTree } from '@modelcast/core/kit'
import { engineFor } from '../engine'
import { diagnose } from './diagnose'
import type { ExactOptions } from './exact-tree'
import { afterSpace, type Member, type MemberFinder, memberFinder } from './members'
import { partsAt } from './parts'
import { positionAt, START, SyntaxFault } from './position'

/** A document that has failed. */
export interface Failed {
  readonly def: Def
  /** What was given. */
  readonly input: unknown
  /** What that was decoded to. */
  readonly text: string | Fault
  /** What the text held, or why it could not be read. */
  readonly tree: JsonTree | Fault
  readonly options: ExactOptions
}

/** Issues that are about a key, not about its value. */
const ABOUT_KEYS: readonly string[] = ['extra_forbidden', 'duplicate_key']

/** Gives each issue of a document its position. The text is scanned only now, once it has failed. */
export function locateIssues(issues: readonly Issue[], failed: Failed): void {
  const { input, tree } = failed
  const positions = tree instanceof SyntaxFault ? [tree.position] : positionsOf(issues, failed)
  // Decoding drops a byte order mark, but an offset indexes the string that was given.
  const dropped = typeof input === 'string' && input.startsWith('\ufeff') ? 1 : 0
  for (const [index, issue] of issues.entries()) {
    const position = positions[index] ?? START
    Object.assign(issue, { position: { ...position, offset: position.offset + dropped } })
  }
}

function positionsAt(text: string, offsets: readonly number[]): (Position | undefined)[] {
  const positions = new Map<number, Position>()
  let last = START
  for (const offset of [...offsets].sort((a, b) => a - b)) {
    last = positionAt(text, offset, last)
    positions.set(offset, last)
  }
  return offsets.map((offset) => positions.get(offset))
}

function positionsOf(issues: readonly Issue[], { def, text, tree, options }: Failed): (Position | undefined)[] {
  if (text instanceof Fault || tree instanceof Fault) return []
  if (tree.flaws)
    return positionsAt(
      text,
      tree.flaws.map(({ offset }) => offset),
    )
  // Another engine may have read a text that is not JSON.
  if (engineFor('parse', def, options.json) && diagnose(text)) return []
  const find = memberFinder(text)
  const root = afterSpace(text, 0)
  return positionsAt(
    text,
    issues.map((issue) => offsetOf(issue, def, root, find)),
  )
}

/** A path that leads out of the text, as that of a missing field does, stops at the last value on its way. */
function offsetOf({ code, path }: Issue, def: Def, root: number, find: MemberFinder): number {
  const follow = (from: Member | undefined, key: string | number): Member | undefined => from && find(from.valueAt, key)
  let member: Member = { keyAt: root, valueAt: root }
  let defs = [def]
  for (const step of path) {
    const { defs: inner, named } = partsAt(defs, step, 'issue')
    const ways = named?.path ? [named.path] : (named?.inputKeys ?? [step]).map((key) => [key])
    const next = ways.map((keys) => keys.reduce(follow, member)).find(Boolean)
    if (!next) return member.valueAt
    member = next
    defs = inner
  }
  return ABOUT_KEYS.includes(code) ? member.keyAt : member.valueAt
}
