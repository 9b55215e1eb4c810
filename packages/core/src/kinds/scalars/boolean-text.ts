/** The boolean that a word for yes or no stands for, in any letter case. */
export function booleanFromText(text: string): boolean | undefined {
  if (/^(1|t|y|on|yes|true)$/i.test(text)) return true
  return /^(0|f|n|no|off|false)$/i.test(text) ? false : undefined
}
