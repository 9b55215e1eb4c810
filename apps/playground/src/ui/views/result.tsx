import type { JSX } from 'preact'
import type { Remark } from '../../sandbox/protocol'
import { LOCALES } from '../../state/state'
import { Select, Switches } from '../controls'
import { counted, Finding } from '../finding'
import { Icon } from '../icon'
import { OutputView, type ViewProps } from './parts'

const HINTS = { raw: 'Show the issues as a program gets them' }

/** The parsed value, or the issues. */
export function ResultView({ state, report, onChange, onGoTo }: ViewProps): JSX.Element {
  const { type, value, issues, rawIssues, warnings, truncated } = report
  const verdict = value ? 'Valid' : `${truncated ? 'More than ' : ''}${counted(issues.length, 'issue')}`
  const tone = value ? (warnings.length > 0 ? 'warning' : 'valid') : 'error'
  const output = value ?? (state.rawIssues ? rawIssues : undefined)
  const rows = (remarks: readonly Remark[], isError: boolean): JSX.Element[] =>
    remarks.map(({ path, ...remark }) => (
      <Finding {...remark} isError={isError} subject={path} onGoTo={(place) => onGoTo('input', place)} />
    ))

  return (
    <>
      <div class={`verdict is-${tone}`}>
        <output>
          {value && <Icon name={tone} />}
          <strong>{verdict}</strong> {value ? 'as' : 'in'} <code>{type}</code>
          {value && warnings.length > 0 && <span>with {counted(warnings.length, 'warning')}</span>}
        </output>
        {!value && (
          <Switches
            values={{ raw: state.rawIssues }}
            hints={HINTS}
            onChange={({ raw }) => onChange({ rawIssues: raw })}
          />
        )}
        <Select label="Locale" options={LOCALES} value={state.locale} onChange={(locale) => onChange({ locale })} />
      </div>
      {warnings.length > 0 && (
        <ul class="findings warnings" aria-label="Warnings">
          {rows(warnings, false)}
        </ul>
      )}
      {output ? (
        <OutputView output={output} onGoTo={onGoTo} />
      ) : (
        <ul class="findings scroll" aria-label="Issues" lang={state.locale === 'default' ? 'en' : state.locale}>
          {rows(issues, true)}
        </ul>
      )}
    </>
  )
}
