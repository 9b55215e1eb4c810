import type { JSX } from 'preact'
import { useMemo } from 'preact/hooks'
import { CodeEditor, type Jump } from './code-editor'
import { Select, Switches } from './controls'
import { Icon } from './icon'
import type { Monaco } from './use-monaco'
import type { Run } from './use-run'
import type { Desk } from './use-work'

const HINTS = {
  strict: 'Take only the JSON types that the schema states',
  nullAsAbsent: 'Treat null as a missing field',
  emptyAsAbsent: 'Treat an empty string as a missing field',
}

interface Props {
  desk: Desk
  monaco: Monaco | undefined
  run: Run
  jump: Jump | undefined
  onGenerate(): void
}

/** The JSON editor, with the choice of what parses it and how. */
export function InputPane({ desk, monaco, run: { report }, jump, onGenerate }: Props): JSX.Element {
  const { input, parse, type } = desk.work.state
  const marks = useMemo(() => report?.issues ?? [], [report])

  return (
    <section class="pane input" aria-label="Input">
      <div class="bar">
        <h2>Input</h2>
        {report && (
          <Select
            label="Parse as"
            options={report.types}
            value={report.types.includes(type) ? type : report.type}
            onChange={(type) => desk.change({ type })}
          />
        )}
        <button type="button" class="button quiet push" title="Fill the input with valid data" onClick={onGenerate}>
          <Icon name="spark" />
          Generate
        </button>
      </div>
      <CodeEditor
        monaco={monaco}
        language="json"
        label="Input, as JSON"
        text={input}
        opening={desk.opening}
        marks={marks}
        jump={jump}
        onEdit={(input) => desk.change({ input })}
      />
      <div class="bar footer">
        <Switches values={parse} hints={HINTS} onChange={(parse) => desk.change({ parse })} />
      </div>
    </section>
  )
}
