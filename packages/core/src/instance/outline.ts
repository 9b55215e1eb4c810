const TOKEN =
  /\/\/.*|\/\*[\s\S]*?\*\/|(["'])(?:\\[\s\S]|(?!\1)[^\\])*\1|\/(?<=(?:[(,=:;!&|?{[>]|return)\s*\/)(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\n[])+\/|[`()[\]{}]/g
const TEMPLATE_TEXT = /(?:\\[\s\S]|\$(?!\{)|[^\\`$])*(`|\$\{)/y
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '${': '}' }

/**
 * The text inside each pair of brackets in some JavaScript, in the order in which they close. There a nested pair holds
 * only its index in the list, so `f(g(1))` gives `1` and `g(0)`. Comments are gone, and so is any literal but a string
 * that could be a name. It is undefined if the brackets do not match, as when a regular expression was taken for code.
 */
export function outlineOf(source: string): string[] | undefined {
  const groups: string[] = []
  const open: { bracket: string; before: string }[] = []
  let text = ''
  for (let at = 0; ; ) {
    TOKEN.lastIndex = at
    const match = TOKEN.exec(source)
    if (!match) return open.length === 0 ? groups : undefined
    let [token] = match as unknown as [string]
    text += source.slice(at, match.index)
    at = TOKEN.lastIndex

    if (')]}'.includes(token)) {
      const { bracket = '', before = '' } = open.pop() ?? {}
      if (CLOSERS[bracket] !== token) return undefined
      text = `${before}${bracket.at(-1)}${groups.push(text) - 1}${token}`
      if (bracket !== '${') continue
      token = '`'
    }
    if (token === '`') {
      TEMPLATE_TEXT.lastIndex = at
      token = TEMPLATE_TEXT.exec(source)?.[1] ?? ''
      if (!token) return undefined
      at = TEMPLATE_TEXT.lastIndex
    }
    if (token in CLOSERS) {
      open.push({ bracket: token, before: text })
      text = ''
    } else if (/^\/[/*]/.test(token)) text += token.includes('\n') ? '\n' : ' '
    else text += /^["'][\p{IDC}$ -]*.$/u.test(token) ? `"${token.slice(1, -1)}"` : '""'
  }
}
