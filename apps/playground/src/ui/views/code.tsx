import type { JSX } from 'preact'
import { Code } from '../code'
import type { ViewProps } from './parts'

/** The functions that the library generated during the run. */
export function CodeView({ report: { generated } }: ViewProps): JSX.Element {
  if (generated.length === 0) return <p class="empty">This run generated no code.</p>
  return (
    <div class="scroll">
      <p class="explanation">
        To be fast, modelcast writes a function for each type that it parses or writes. These are the ones from this
        run. You never call them yourself. A name such as <code>$name_0</code> is a value that is passed in.
      </p>
      {generated.map(({ name, source }) => (
        <article class="listing generated">
          <h3>{name}</h3>
          <Code text={source} />
        </article>
      ))}
    </div>
  )
}
