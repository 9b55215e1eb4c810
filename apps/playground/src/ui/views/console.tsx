import type { JSX } from 'preact'
import type { Failure, LogLine } from '../../sandbox/protocol'
import { FailureBox, type ViewProps } from './parts'

const MAX_INDENT = 12

type Props = Pick<ViewProps, 'onGoTo'> & { logs: readonly LogLine[]; failure: Failure | undefined }

/** What the code printed, and then what ended it, if it failed. */
export function ConsoleView({ logs, failure, onGoTo }: Props): JSX.Element {
  if (logs.length === 0 && !failure) return <p class="empty">What the models print with console.log appears here.</p>
  return (
    <div class="scroll">
      <ol>
        {logs.map(({ level, text, depth }) => (
          <li class={`log log-${level}`} style={{ '--depth': Math.min(depth, MAX_INDENT) }}>
            {text}
          </li>
        ))}
      </ol>
      {failure && <FailureBox failure={failure} onGoTo={onGoTo} />}
    </div>
  )
}
