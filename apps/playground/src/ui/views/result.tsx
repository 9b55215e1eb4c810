import type { JSX } from 'preact'
import { counted, Finding } from '../finding'
import { Icon } from '../icon'
import { OutputView, type ViewProps } from './parts'

/** The parsed value, or the issues. */
export function ResultView({ report: { type, value, issues, truncated }, onGoTo }: ViewProps): JSX.Element {
  const verdict = value ? 'Valid' : `${truncated ? 'More than ' : ''}${counted(issues.length, 'issue')}`
  return (
    <>
      <output class={`verdict ${value ? 'is-valid' : 'is-invalid'}`}>
        {value && <Icon name="valid" />}
        <strong>{verdict}</strong> {value ? 'as' : 'in'} <code>{type}</code>
      </output>
      {value ? (
        <OutputView output={value} onGoTo={onGoTo} />
      ) : (
        <ul class="findings scroll" aria-label="Issues">
          {issues.map(({ path, ...issue }) => (
            <Finding {...issue} subject={path} onGoTo={(place) => onGoTo('input', place)} />
          ))}
        </ul>
      )}
    </>
  )
}
