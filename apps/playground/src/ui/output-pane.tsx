import type { JSX } from 'preact'
import { type State, TABS, type Tab } from '../state/state'
import type { Run } from './use-run'
import { CodeView } from './views/code'
import { ConsoleView } from './views/console'
import { JsonView } from './views/json'
import { FailureView, type ViewProps, Waiting } from './views/parts'
import { ResultView } from './views/result'
import { SchemaView } from './views/schema'
import { SignatureView } from './views/signature'
import { TypesView } from './views/types'

const LABELS: Record<Tab, string> = {
  result: 'Result',
  json: 'JSON',
  schema: 'Schema',
  types: 'Types',
  signature: 'Signature',
  code: 'Code',
  console: 'Console',
}

const VIEWS = {
  result: ResultView,
  json: JsonView,
  schema: SchemaView,
  types: TypesView,
  signature: SignatureView,
  code: CodeView,
}

type Props = Omit<ViewProps, 'report' | 'code'> & { run: Run }

/** The tabs that show what a run gave. */
export function OutputPane({ run, ...props }: Props): JSX.Element {
  const { tab } = props.state
  const counts: Partial<Record<Tab, number | string>> = {
    result: run.failure ? '!' : run.report?.issues.length || run.report?.warnings.length || 0,
    console: run.logs.length,
  }

  function moveTab(event: KeyboardEvent): void {
    const index = TABS.indexOf(tab)
    const to = { ArrowLeft: index - 1, ArrowRight: (index + 1) % TABS.length, Home: 0, End: -1 }[event.key]
    if (to === undefined) return
    event.preventDefault()
    props.onChange({ tab: TABS.at(to) as State['tab'] })
    document.getElementById(`tab-${TABS.at(to)}`)?.focus()
  }

  return (
    <section class="pane output" aria-label="Output">
      <div class="bar tabs" role="tablist" aria-label="Output" onKeyDown={moveTab}>
        {TABS.map((name) => (
          <button
            key={name}
            id={`tab-${name}`}
            type="button"
            role="tab"
            aria-selected={name === tab}
            aria-controls="panel"
            tabIndex={name === tab ? 0 : -1}
            onClick={() => props.onChange({ tab: name })}
          >
            {LABELS[name]}
            {!!counts[name] && (
              <span class={`count count-${name === 'result' && run.report?.value ? 'warning' : name}`}>
                {counts[name]}
              </span>
            )}
          </button>
        ))}
      </div>
      <div id="panel" class="panel" role="tabpanel" aria-labelledby={`tab-${tab}`} aria-busy={run.isStale}>
        <Panel run={run} {...props} />
      </div>
    </section>
  )
}

function Panel({ run: { report, failure, code, logs }, ...props }: Props): JSX.Element {
  const { tab } = props.state
  if (tab === 'console') return <ConsoleView logs={logs} failure={failure} onGoTo={props.onGoTo} />
  if (failure) return <FailureView failure={failure} onGoTo={props.onGoTo} />
  const View = VIEWS[tab]
  return report ? <View report={report} code={code} {...props} /> : <Waiting text="Starting the compiler…" />
}
