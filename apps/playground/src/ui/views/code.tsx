import type { JSX } from 'preact'
import { Code } from '../code'
import type { ViewProps } from './parts'

/** The functions that the library generated during the run. */
export function CodeView({ report: { generated } }: ViewProps): JSX.Element {
  if (generated.length === 0) return <p class="empty">This run generated no code.</p>
  return (
    <div class="scroll">
      {generated.map(({ name, source }) => (
        <article class="listing generated">
          <h3>{name}</h3>
          <Code text={source} />
        </article>
      ))}
    </div>
  )
}
