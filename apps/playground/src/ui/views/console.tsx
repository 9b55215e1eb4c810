import type { JSX } from 'preact'
import type { LogLine } from '../../sandbox/protocol'

/** What the code printed. */
export function ConsoleView({ logs }: { logs: readonly LogLine[] }): JSX.Element {
  if (logs.length === 0) return <p class="empty">What the models print with console.log appears here.</p>
  return (
    <ol class="scroll">
      {logs.map(({ level, text }) => (
        <li class={`log log-${level}`}>{text}</li>
      ))}
    </ol>
  )
}
