const MAX_LENGTH = 60

/** The start of the first line that an edit changed, or of the next one that has a word in it. */
export function editedLine(before: string, after: string): string {
  const old = before.split('\n')
  const lines = after.split('\n')
  const changed = lines.findIndex((line, index) => line !== old[index])
  const line = lines.slice(changed).find((line) => /[\p{L}\d]/u.test(line)) ?? ''
  return line.trim().slice(0, MAX_LENGTH)
}
