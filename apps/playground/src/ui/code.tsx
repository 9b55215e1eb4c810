import type { JSX } from 'preact'
import { useMemo } from 'preact/hooks'
import { tokenize } from '../text/tokens'

// Past this, an element for each token would make typing lag.
const MAX_COLOURED_CHARACTERS = 50_000

/** Shows text as coloured code. */
export function Code({ text }: { text: string }): JSX.Element {
  return useMemo(
    () => (
      <pre class="code">
        {text.length > MAX_COLOURED_CHARACTERS
          ? text
          : tokenize(text).map(({ text, kind }) => (kind ? <span class={`token-${kind}`}>{text}</span> : text))}
      </pre>
    ),
    [text],
  )
}
