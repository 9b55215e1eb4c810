import type { JSX } from 'preact'
import { useMemo } from 'preact/hooks'
import { FORMATS, type Format } from '../state/state'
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
const JSON_HINTS = { ...HINTS, exactNumbers: 'Read an integer past 2^53 as a bigint, or refuse it, but never round it' }
const FORMAT_NAMES: Record<Format, string> = { json: 'JSON', query: 'Query string', form: 'Form body', env: '.env' }

interface Props {
  desk: Desk
  monaco: Monaco | undefined
  run: Run
  jump: Jump | undefined
  onGenerate(): void
}

/** The input's editor, with the choice of what parses it and how. */
export function InputPane({ desk, monaco, run: { report }, jump, onGenerate }: Props): JSX.Element {
  const { input, format, prefix, parse, type } = desk.work.state
  const marks = useMemo(
    () => [...(report?.issues ?? []), ...(report?.warnings ?? []).map((warning) => ({ ...warning, isWarning: true }))],
    [report],
  )

  return (
    <section class="pane input" aria-label="Input">
      <div class="bar">
        <h2>Input</h2>
        <Select
          label="Format"
          options={FORMATS}
          names={FORMAT_NAMES}
          value={format}
          onChange={(format) => desk.change({ format })}
        />
        {report && (
          <Select
            label="Parse as"
            options={report.types}
            value={report.types.includes(type) ? type : report.type}
            onChange={(type) => desk.change({ type })}
          />
        )}
        <button
          type="button"
          class="button quiet push"
          aria-label="Generate"
          title="Fill the input with valid data"
          onClick={onGenerate}
        >
          <Icon name="spark" />
          <span>Generate</span>
        </button>
      </div>
      <CodeEditor
        monaco={monaco}
        file="input"
        language={format === 'json' ? 'json' : 'pairs'}
        label="Input"
        text={input}
        opening={desk.opening}
        marks={marks}
        jump={jump}
        onEdit={(input) => desk.change({ input })}
      />
      <div class="bar footer">
        {format === 'env' ? (
          <label class="text-field" title="What each variable starts with">
            prefix
            <input
              value={prefix}
              placeholder="APP_"
              spellcheck={false}
              onInput={({ currentTarget }) => desk.change({ prefix: currentTarget.value })}
            />
          </label>
        ) : (
          <Switches
            values={parse}
            hints={format === 'json' ? JSON_HINTS : HINTS}
            onChange={(parse) => desk.change({ parse })}
          />
        )}
      </div>
    </section>
  )
}
