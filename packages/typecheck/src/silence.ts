import type ts from 'typescript'

const DIRECTIVE = /(?:\/\/|\/\*)\s*modelcast-ignore(?![\w-])([\w\s,-]*)/

/**
 * Whether a `modelcast-ignore` comment covers a finding. It stands at the end of the finding's line, or alone on the
 * line above. It may list rules, and give a reason after a colon.
 */
export function isSilenced(file: ts.SourceFile, position: number, rule: string): boolean {
  const { line } = file.getLineAndCharacterOfPosition(position)
  const starts = file.getLineStarts()
  return [line, line - 1].some((index) => {
    const text = index < 0 ? '' : file.text.slice(starts[index], starts[index + 1])
    const found = DIRECTIVE.exec(text)
    if (!found) return false
    const isAlone = /^\s*\{?\s*$/.test(text.slice(0, found.index))
    const rules = found[1]?.match(/[\w-]+/g)
    return (index === line || isAlone) && (!rules || rules.includes(rule))
  })
}
