import type { JSX } from 'preact'
import { SCHEMA_MODES, SCHEMA_TARGETS } from '../../state/state'
import { Select } from '../controls'
import { OutputView, type ViewProps } from './parts'

/** The type's JSON Schema. */
export function SchemaView({ state: { schema }, report, onChange, onGoTo }: ViewProps): JSX.Element {
  return (
    <>
      <div class="options">
        <Select
          label="Mode"
          options={SCHEMA_MODES}
          value={schema.mode}
          onChange={(mode) => onChange({ schema: { ...schema, mode } })}
        />
        <Select
          label="Target"
          options={SCHEMA_TARGETS}
          value={schema.target}
          onChange={(target) => onChange({ schema: { ...schema, target } })}
        />
      </div>
      <OutputView output={report.schema} onGoTo={onGoTo} />
    </>
  )
}
