import type { JSX } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { Editor, FileName, Language, Mark } from '../editor/editor'
import type { Place } from '../text/place'
import { Code } from './code'
import type { Monaco } from './use-monaco'

/** A request to go to a place. Each is a new object, so that the same place can be asked for twice. */
export interface Jump {
  readonly place: Place
}

interface Props {
  monaco: Monaco | undefined
  file: FileName
  language: Language
  label: string
  text: string
  /** When it changes, the text is another document's. */
  opening: number
  marks: readonly Mark[]
  jump: Jump | undefined
  onEdit(text: string): void
  onReady?(editor: Editor, monaco: Monaco): void
}

/** An editor. Until Monaco has loaded, the text is there to read. */
export function CodeEditor(props: Props): JSX.Element {
  const { monaco, file, language, label, text, opening, marks, jump } = props
  const host = useRef<HTMLDivElement>(null)
  const [editor, setEditor] = useState<Editor>()

  useLayoutEffect(() => {
    if (!monaco || !host.current) return
    const created = monaco.createEditor(host.current, { file, language, label, onEdit: props.onEdit })
    setEditor(created)
    props.onReady?.(created, monaco)
  }, [monaco])
  useLayoutEffect(() => editor?.setLanguage(language), [editor, language])
  useLayoutEffect(() => editor?.reset(text), [editor, opening])
  useLayoutEffect(() => editor?.replace(text), [text])
  useLayoutEffect(() => editor?.mark(marks), [editor, marks])
  useLayoutEffect(() => jump && editor?.goTo(jump.place), [editor, jump])

  return (
    <div class="editor">
      <div class="editor-host" ref={host} />
      {!editor && (
        <div class="editor-preview">
          <Code text={text} />
        </div>
      )}
    </div>
  )
}
