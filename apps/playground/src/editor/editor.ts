import { editor, KeyCode, MarkerSeverity, Range, Uri } from 'monaco-editor/editor'
import type { Place } from '../text/place'

/** What an editor can colour. `pairs` is a query string or a `.env` file. */
export type Language = 'typescript' | 'json' | 'pairs'

/** The two documents. */
export type FileName = keyof typeof FILES

/** Something to underline. */
export interface Mark {
  readonly message: string
  readonly place?: Place | undefined
  readonly code?: string
  readonly isWarning?: boolean
}

/** What the page can do with an editor. */
export interface Editor {
  readonly model: editor.ITextModel
  /** Replaces the text as an edit that can be undone. */
  replace(text: string): void
  /** Replaces the text with another document's, and forgets the undo history. */
  reset(text: string): void
  setLanguage(language: Language): void
  mark(marks: readonly Mark[]): void
  /** Selects a place, scrolls to it and takes the focus. */
  goTo(place: Place): void
}

const FILES = { models: 'file:///models.ts', input: 'file:///input.json' }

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
  // U+2028 may be just what the user is testing, and Monaco would ask to remove it.
  unusualLineTerminators: 'off',
  wordWrap: 'on',
  wrappingIndent: 'indent',
  wordBasedSuggestions: 'off',
}

interface Setup {
  readonly file: FileName
  readonly language: Language
  readonly label: string
  /** Hears of the user's edits only. */
  onEdit(text: string): void
}

/** Puts an editor into an element. */
export function createEditor(host: HTMLElement, { file, language, label, onEdit }: Setup): Editor {
  const model = editor.createModel('', language, Uri.parse(FILES[file]))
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
      quietly(() => {
        // `setValue` would hide a byte order mark, though a pasted one is a character like any other.
        const bom = /^\ufeff*/.exec(text)?.[0] ?? ''
        model.setValue(text.slice(bom.length))
        if (bom) model.applyEdits([{ range: new Range(1, 1, 1, 1), text: bom }])
      })
      view.setScrollTop(0)
    },
    setLanguage: (language) => editor.setModelLanguage(model, language),
    mark(marks) {
      const markers = marks.flatMap(({ place, isWarning, ...mark }) =>
        place ? { ...place, ...mark, severity: isWarning ? MarkerSeverity.Warning : MarkerSeverity.Error } : [],
      )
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
