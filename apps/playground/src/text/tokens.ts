/** A piece of code, and its colour if it has one. */
export interface Token {
  readonly text: string
  readonly kind: string | undefined
}

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?`
const KEYWORDS =
  'async await break case catch class const continue default do else enum export extends for from function get if ' +
  'import in instanceof let new of return switch this throw try typeof var while'

const TOKEN = new RegExp(
  [
    String.raw`(?<comment>//.*|/\*[^]*?(?:\*/|$))`,
    `(?<string>${STRING}|\`[^\`]*\`)`,
    String.raw`(?<number>-?\d[\w.]*|(?:true|false|null|undefined)\b)`,
    String.raw`(?<keyword>(?<!\.)(?:${KEYWORDS.replaceAll(' ', '|')})\b(?!:))`,
    String.raw`(?<type>[A-Z][\w$]*)`,
    String.raw`[\w$]+|\s+|[^]`,
  ].join('|'),
  'g',
)

/** Splits TypeScript, JSON or a printed value for colouring. Joined, the pieces are the text again. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = []
  for (const { 0: piece, groups = {}, index } of text.matchAll(TOKEN)) {
    const isKey = piece.startsWith('"') && text[index + piece.length] === ':'
    const kind = isKey ? undefined : Object.keys(groups).find((name) => groups[name] !== undefined)
    const last = tokens.at(-1)
    if (last && last.kind === kind) tokens[tokens.length - 1] = { text: last.text + piece, kind }
    else tokens.push({ text: piece, kind })
  }
  return tokens
}

/** Indents generated code by its brackets. */
export function indent(source: string): string {
  // The depth of the line on which each bracket that is still open was opened.
  const open: number[] = []
  return source
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '')
    .map((line) => {
      const depth = (open.at(-1) ?? -1) + (/^[}\])]/.test(line) ? 0 : 1)
      for (const [bracket] of line.replace(new RegExp(STRING, 'g'), '').matchAll(/[{}[\]()]/g)) {
        if ('{[('.includes(bracket)) open.push(depth)
        else open.pop()
      }
      return '  '.repeat(Math.max(depth, 0)) + line
    })
    .join('\n')
}
