import type { JSX } from 'preact'
import { Switches } from '../controls'
import { OutputView, type ViewProps } from './parts'

const HINTS = {
  byAlias: 'Write each field under its alias',
  excludeUnset: 'Leave out fields that the input did not supply',
  excludeDefaults: 'Leave out fields that equal their default',
  excludeNull: 'Leave out fields that are null',
  excludeComputed: 'Leave out the computed fields',
  subclassFields: 'Write a subclass’s own fields too',
  revealSecrets: 'Write secrets in place of their mask',
  sortKeys: 'Write the keys in order',
}

/** The parsed value, written back as JSON. */
export function JsonView({ state, report, onChange, onGoTo }: ViewProps): JSX.Element {
  return (
    <>
      <div class="options columns">
        <Switches values={state.dump} hints={HINTS} onChange={(dump) => onChange({ dump })} />
      </div>
      {report.json ? (
        <OutputView output={report.json} onGoTo={onGoTo} />
      ) : (
        <p class="empty">There is nothing to write until the input is valid. Its issues are under Result.</p>
      )}
    </>
  )
}
