import { editor, KeyCode, MarkerSeverity, Uri } from 'monaco-editor/editor'
import type { Place } from '../text/place'

/** The languages of the two editors. */
export type Language = 'typescript' | 'json'

/** Something to underline. */
export interface Mark {
  readonly message: string
  readonly place: Place
  readonly code?: string
}

/** What the page can do with an editor. */
export interface Editor {
  readonly model: editor.ITextModel
  /** Replaces the text as an edit that can be undone. */
  replace(text: string): void
  /** Replaces the text with another document's, and forgets the undo history. */
  reset(text: string): void
  mark(marks: readonly Mark[]): void
  /** Selects a place, scrolls to it and takes the focus. */
  goTo(place: Place): void
}

const FILES: Record<Language, string> = { typescript: 'file:///models.ts', json: 'file:///input.json' }

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontSize: 13,
  lineHeight: 21,
  padding: { top: 12, bottom: 12 },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 16,
  folding: false,
  links: false,
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  guides: { indentation: false },
  overviewRulerBorder: false,
  overviewRulerLanes: 0,
  renderLineHighlightOnlyWhenFocus: true,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 8, useShadows: false },
  wordWrap: 'on',
  wrappingIndent: 'indent',
  wordBasedSuggestions: 'off',
}

/** Puts an editor into an element. `onEdit` hears of the user's edits only. */
export function createEditor(
  host: HTMLElement,
  { language, label, onEdit }: { language: Language; label: string; onEdit: (text: string) => void },
): Editor {
  const model = editor.createModel('', language, Uri.parse(FILES[language]))
  const view = editor.create(host, {
    ...OPTIONS,
    model,
    ariaLabel: label,
    fontFamily: getComputedStyle(host).fontFamily,
  })
  model.updateOptions({
    tabSize: 2,
    indentSize: 2,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  })
  document.fonts.ready.then(() => editor.remeasureFonts())

  // Tab indents, so a keyboard needs another way out: straight after Escape, it moves the focus.
  view.onKeyDown(({ keyCode }) => {
    if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift) {
      view.updateOptions({ tabFocusMode: keyCode === KeyCode.Escape })
    }
  })
  // Someone who is tabbing through the page should not be caught on the way.
  view.onDidBlurEditorText(() => view.updateOptions({ tabFocusMode: true }))
  view.onMouseDown(() => view.updateOptions({ tabFocusMode: false }))
  view.updateOptions({ tabFocusMode: true })

  let isOwnEdit = false
  model.onDidChangeContent(() => isOwnEdit || onEdit(model.getValue()))
  function quietly(edit: () => void): void {
    isOwnEdit = true
    edit()
    isOwnEdit = false
  }

  return {
    model,
    replace(text) {
      if (text === model.getValue()) return
      model.pushStackElement()
      quietly(() => model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null))
      model.pushStackElement()
      view.setPosition({ lineNumber: 1, column: 1 })
    },
    reset(text) {
      quietly(() => model.setValue(text))
      view.setScrollTop(0)
    },
    mark(marks) {
      const markers = marks.map(({ place, ...mark }) => ({ ...place, ...mark, severity: MarkerSeverity.Error }))
      editor.setModelMarkers(model, 'run', markers)
    },
    goTo(place) {
      // In the narrow layout, the editor may have been hidden until now.
      view.layout()
      view.setSelection(place)
      view.revealRangeInCenterIfOutsideViewport(place)
      view.focus()
    },
  }
}
