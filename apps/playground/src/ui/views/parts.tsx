import type { JSX } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import type { Failure, Output, Report } from '../../sandbox/protocol'
import type { State } from '../../state/state'
import type { Place } from '../../text/place'
import { copyText } from '../clipboard'
import { Code } from '../code'
import { Icon } from '../icon'
import type { Monaco } from '../use-monaco'

/** What a tab's view is given. */
export interface ViewProps {
  state: State
  report: Report
  /** The models that the report is about. The state may have newer ones. */
  code: string
  monaco: Monaco | undefined
  onChange(patch: Partial<State>): void
  onGoTo(editor: 'models' | 'input', place: Place): void
}

type FailureProps = { failure: Failure } & Pick<ViewProps, 'onGoTo'>

/** Says what went wrong, and leads to its line. */
export function FailureBox({ failure: { title, message, example, place }, onGoTo }: FailureProps): JSX.Element {
  return (
    <div class="failure" role="status">
      <Icon name="error" />
      <h3>{title}</h3>
      <p>{message}</p>
      {example && <Code text={example} />}
      {place && (
        <button type="button" class="button" onClick={() => onGoTo('models', place)}>
          Go to line {place.startLineNumber}
        </button>
      )}
    </div>
  )
}

/** A failure that has a tab to itself. */
export function FailureView(props: FailureProps): JSX.Element {
  return (
    <div class="scroll">
      <FailureBox {...props} />
    </div>
  )
}

/** Says what a tab is waiting for. */
export function Waiting({ text }: { text: string }): JSX.Element {
  return (
    <p class="empty">
      <span class="spinner" /> {text}
    </p>
  )
}

/** A tab's text with a button that copies it, or the reason why there is none. */
export function OutputView({ output, onGoTo }: { output: Output } & Pick<ViewProps, 'onGoTo'>): JSX.Element {
  const [isCopied, setCopied] = useState(false)
  useEffect(() => setCopied(false), [output])
  if ('failure' in output) return <FailureView failure={output.failure} onGoTo={onGoTo} />
  return (
    <div class="copyable">
      <div class="scroll">
        <Code text={output.text} />
      </div>
      <button
        type="button"
        class="button quiet"
        aria-label={isCopied ? 'Copied' : 'Copy'}
        title="Copy"
        onClick={() => copyText(output.text).then(setCopied)}
      >
        <Icon name={isCopied ? 'check' : 'copy'} />
      </button>
    </div>
  )
}
