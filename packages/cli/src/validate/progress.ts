import { printable } from '@modelcast/core/kit'
import bars from 'cli-progress'
import type { Input } from './input'
import type { Tally } from './tally'

/** A line on standard error that says how far a run is. Where that is no terminal, it shows nothing. */
export interface Progress {
  show(input: Input, tally: Tally): void
  /** Takes the line away until the next `show`, so that something else can be printed. */
  hide(): void
}

/** Makes the progress line of a run. */
export function progressLine(): Progress {
  let bar: bars.SingleBar | undefined
  let shown: Input | undefined

  function hide(): void {
    bar?.stop()
    shown = undefined
  }

  return {
    hide,
    show(input, { valid, invalid }) {
      const { size, bytesRead } = input
      const values = {
        megabytes: (bytesRead / 1e6).toFixed(1),
        items: valid + invalid,
        invalid,
        file: printable(input.name),
      }
      if (input === shown) return bar?.update(bytesRead, values)
      hide()
      bar = new bars.SingleBar({
        format: `${size ? '[{bar}] {percentage}% ' : ''}{megabytes} MB, {items} items, {invalid} invalid  {file}`,
        barsize: 20,
        clearOnComplete: true,
        // Cuts a long line, and so leaves the terminal's own wrapping as it is.
        linewrap: true,
        gracefulExit: false,
      })
      bar.start(size ?? 0, bytesRead, values)
      shown = input
    },
  }
}
