import type { JSX } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import type { Imported } from '../import/import-models'
import { looksLikeSchema } from '../import/importer'
import { State } from '../state/state'
import type { Place } from '../text/place'
import type { Jump } from './code-editor'
import { Segments } from './controls'
import { counted } from './finding'
import { Header } from './header'
import { ImportDialog } from './import-dialog'
import { InputPane } from './input-pane'
import { LeaveDialog } from './leave-dialog'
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
  const [isImporting, setImporting] = useState(false)
  const startImport = (): void => setImporting(true)

  useEffect(() => {
    if (run.report) monaco?.completeInputFrom(run.report.inputSchema)
  }, [monaco, run.report])

  function goTo(editor: EditorName, place: Place): void {
    setShown(editor)
    setJumps({ [editor]: { place } })
  }

  async function fillInput(): Promise<void> {
    const outcome = await generate(state)
    if (outcome?.kind === 'failure') {
      const { title, message } = outcome.failure
      notify({ text: `No input was generated. ${title === 'NoSample' ? '' : `${title}: `}${message}`, isError: true })
    } else if (outcome?.kind === 'sample') {
      desk.change({ input: outcome.input })
      const undo = (): void => desk.change({ input: state.input })
      notify({ text: 'Replaced the input with generated data.', action: { label: 'Undo', run: undo } })
    }
  }

  async function openImported({ title, code, skipped }: Imported, signal: AbortSignal): Promise<void> {
    const empty = State.parse({ code, input: '{}\n' })
    const outcome = await generate(empty)
    if (signal.aborted) return
    setImporting(false)
    setShown('models')
    const lost = `${counted(skipped, 'keyword')} could not be carried over. The models have a comment at each.`
    notify(skipped > 0 ? { text: lost, isError: true } : undefined)
    desk.create({ title, state: outcome?.kind === 'sample' ? { ...empty, input: outcome.input } : empty })
  }

  return (
    <>
      <Header desk={desk} theme={theme} onTheme={setTheme} notify={notify} onImport={startImport} />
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
          onImport={startImport}
        />
        <Splitter axis="x" label="Width of the models" initial={50} />
        <InputPane desk={desk} monaco={monaco} run={run} jump={jumps.input} onGenerate={fillInput} />
        <Splitter axis="y" label="Height of the input" initial={48} />
        <OutputPane monaco={monaco} state={state} run={run} onChange={desk.change} onGoTo={goTo} />
      </main>
      {isImporting && (
        <ImportDialog
          text={looksLikeSchema(state.code) ? state.code : ''}
          onImported={openImported}
          onClose={() => setImporting(false)}
        />
      )}
      {desk.leaving && <LeaveDialog leaving={desk.leaving} isUnsaved={Boolean(desk.work.isUnsaved)} />}
      <Toast notice={notice} onClose={() => notify(undefined)} />
    </>
  )
}
