import type { Finding } from './check'
import type { Edit } from './rules/rule'

/** The edits of these findings' fixes in the order of the text, without any fix that touches an earlier one's. */
export function compatibleEdits(findings: readonly Finding[]): Edit[] {
  const kept: Edit[] = []
  const touches = (edit: Edit): boolean => kept.some(({ start, end }) => edit.start <= end && start <= edit.end)
  for (const { fix } of findings) if (fix && !fix.edits.some(touches)) kept.push(...fix.edits)
  return kept.sort((a, b) => a.start - b.start)
}

/** A text with edits made, which are in order and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const edited = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text)
  return edited.join('') + text.slice(edits.at(-1)?.end ?? 0)
}
