import type { JSX } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import type { Place } from '../text/place'
import type { Jump } from './code-editor'
import { Segments } from './controls'
import { Header } from './header'
import { InputPane } from './input-pane'
import { ModelsPane } from './models-pane'
import { OutputPane } from './output-pane'
import { Splitter } from './splitter'
import { type Notice, Toast } from './toast'
import { useMonaco } from './use-monaco'
import { useRun } from './use-run'
import { useTheme } from './use-theme'
import { type Start, useWork } from './use-work'

const EDITORS = ['models', 'input'] as const
type EditorName = (typeof EDITORS)[number]

/** The whole page. */
export function App({ start }: { start: Start }): JSX.Element {
  const [notice, notify] = useState<Notice | undefined>(start.notice)
  const [theme, setTheme] = useTheme()
  const monaco = useMonaco(theme, () => notify({ text: 'The editor did not load. Reload the page.', isError: true }))
  const desk = useWork(start, notify)
  const { state } = desk.work
  const { run, generate } = useRun(state)
  // The narrow layout has room for one editor at a time.
  const [shown, setShown] = useState<EditorName>('models')
  const [jumps, setJumps] = useState<Partial<Record<EditorName, Jump>>>({})

  useEffect(() => {
    if (run.report) monaco?.completeInputFrom(run.report.inputSchema)
  }, [monaco, run.report])

  function goTo(editor: EditorName, place: Place): void {
    setShown(editor)
    setJumps({ [editor]: { place } })
  }

  async function fillInput(): Promise<void> {
    const outcome = await generate()
    if (outcome?.kind === 'failure') {
      notify({ text: `No input was generated. ${outcome.failure.title}: ${outcome.failure.message}`, isError: true })
    } else if (outcome?.kind === 'sample') {
      desk.change({ input: outcome.input })
      const undo = (): void => desk.change({ input: state.input })
      notify({ text: 'Replaced the input with generated data.', action: { label: 'Undo', run: undo } })
    }
  }

  return (
    <>
      <Header desk={desk} theme={theme} onTheme={setTheme} notify={notify} />
      <main class="workbench" data-shown={shown}>
        <div class="editor-choice">
          <Segments<EditorName> label="Editor" options={EDITORS} value={shown} onChange={setShown} />
        </div>
        <ModelsPane
          desk={desk}
          monaco={monaco}
          run={run}
          jump={jumps.models}
          onGoTo={(place) => goTo('models', place)}
        />
        <Splitter axis="x" label="Width of the models" initial={50} />
        <InputPane desk={desk} monaco={monaco} run={run} jump={jumps.input} onGenerate={fillInput} />
        <Splitter axis="y" label="Height of the input" initial={48} />
        <OutputPane state={state} run={run} onChange={desk.change} onGoTo={goTo} />
      </main>
      <Toast notice={notice} onClose={() => notify(undefined)} />
    </>
  )
}
