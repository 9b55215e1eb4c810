import type { Finding } from './item'

/** Habits of other countries and programs, by the codes that they lead to. None is guessed at, as `1,234` and `01/02/2032` have two readings. */
const HABITS: readonly { readonly codes: RegExp; readonly input: RegExp; readonly hint: string }[] = [
  {
    codes: /^(int|float|decimal)_parsing$/,
    input: /\d[,'\u2019\s]\d|\d\.\d+\.\d/,
    hint: 'A decimal comma or a thousands separator is not read: write 1234.5',
  },
  {
    codes: /^date\w*_parsing$/,
    input: /^\s*(\d{1,2}[./-] ?\d{1,2}[./-] ?\d{2,4}|\d{4}[./]\d{1,2}[./]\d{1,2})/,
    hint: 'A local date is not read',
  },
  {
    codes: /^(enum|literal_error|union_tag_invalid|string_pattern_mismatch|(bool|uuid|date\w*)_parsing)$/,
    input: /^ +\S|\S $/,
    hint: 'There are spaces around it, which --trim drops from CSV',
  },
]

/** The same finding, with its likely cause named where the message alone would leave the user guessing. */
export function withHint(finding: Finding): Finding {
  const { code, path, input, message } = finding
  const isWholeList = path.length === 0 && Array.isArray(input) && /^(model|dict)_\w*type$/.test(code)
  const hint = isWholeList
    ? 'To check each item of a list, pass --each'
    : HABITS.find((habit) => typeof input === 'string' && habit.codes.test(code) && habit.input.test(input))?.hint
  return hint ? { ...finding, message: `${message}. ${hint}` } : finding
}
