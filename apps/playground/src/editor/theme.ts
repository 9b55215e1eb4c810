import { editor } from 'monaco-editor/editor'

// Both map Monaco's names to the custom properties of styles/theme.css.
const TOKENS: Record<string, string> = {
  '': 'text',
  comment: 'comment',
  'comment.doc': 'comment',
  keyword: 'keyword',
  string: 'string',
  regexp: 'string',
  number: 'number',
  delimiter: 'muted',
  'type.identifier': 'type',
  'string.key.json': 'text',
  'string.value.json': 'string',
  'keyword.json': 'number',
}

const COLORS: Record<string, string> = {
  focusBorder: 'accent',
  'editor.background': 'surface',
  'editor.foreground': 'text',
  'editor.lineHighlightBackground': 'raised',
  'editor.lineHighlightBorder': 'raised',
  'editor.selectionBackground': 'selection',
  'editor.inactiveSelectionBackground': 'line',
  'editorCursor.foreground': 'accent',
  'editorLineNumber.foreground': 'faint',
  'editorLineNumber.activeForeground': 'muted',
  'editorError.foreground': 'error',
  'editorWarning.foreground': 'warning',
  'scrollbarSlider.background': 'line',
  'list.activeSelectionBackground': 'selection',
  'list.activeSelectionForeground': 'text',
  'list.activeSelectionIconForeground': 'text',
  'list.highlightForeground': 'accent',
  'list.focusHighlightForeground': 'accent',
  'menu.background': 'raised',
  'editorWidget.background': 'raised',
  'editorWidget.border': 'line',
}

/** Gives the editors the colours that the page has now. */
export function followPageTheme(): void {
  // Only a property that takes a colour resolves `light-dark()`.
  const probe = document.body.appendChild(document.createElement('span'))
  function hex(name: string): string {
    probe.style.color = `var(--${name})`
    const channels = getComputedStyle(probe).color.match(/\d+/g) ?? []
    return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`
  }
  editor.defineTheme('page', {
    base: document.documentElement.dataset.theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(TOKENS).map(([token, name]) => ({ token, foreground: hex(name) })),
    colors: Object.fromEntries(Object.entries(COLORS).map(([key, name]) => [key, hex(name)])),
  })
  editor.setTheme('page')
  probe.remove()
}
