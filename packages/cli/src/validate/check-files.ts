import { once } from 'node:events'
import { printable } from '@modelcast/core/kit'
import { describeFailure, EXIT } from '../failure'
import { withHint } from './hints'
import type { Input } from './input'
import type { Format, Job } from './item'
import { progressLine } from './progress'
import type { Report } from './report'
import type { SortedFiles } from './sorted-files'
import { Tally } from './tally'

/** Where the results of a run go. */
export interface Outputs {
  readonly report: Report
  readonly stream: NodeJS.WriteStream
  /** Whether the report has only the totals. */
  readonly isQuiet: boolean
  readonly sorted: SortedFiles
}

/** Checks some files, reports as it goes, and sets the exit code. */
export async function checkFiles(
  files: readonly { readonly input: Input; readonly check: Format }[],
  job: Omit<Job, 'note'>,
  { report, stream, isQuiet, sorted }: Outputs,
): Promise<void> {
  const tally = new Tally()
  const progress = progressLine()

  function note(text: string): void {
    progress.hide()
    console.error(`note: ${printable(text)}`)
  }

  try {
    for (const { input, check } of files) {
      const before = tally.valid + tally.invalid
      for await (const batch of check(input, { ...job, note })) {
        const items = batch.map((item) =>
          item.findings.length > 0 ? { ...item, findings: item.findings.map(withHint) } : item,
        )
        let text = ''
        for (const { findings } of items) {
          tally.add(findings)
          if (!isQuiet) for (const finding of findings) text += report.finding(input.name, finding)
        }
        // Set as soon as it is known, since a closed pipe ends the run at once.
        if (tally.invalid > 0) process.exitCode = EXIT.issues
        if (text || (stream !== process.stdout && process.stdout.isTTY)) progress.hide()
        if (text) stream.write(text)
        sorted.add(input.name, items)
        progress.show(input, tally)
        for (const pipe of [process.stdout, process.stderr]) if (pipe.writableNeedDrain) await once(pipe, 'drain')
      }
      if (tally.valid + tally.invalid === before) note(`${input.name} has no items`)
    }
    sorted.finish()
  } catch (error) {
    progress.hide()
    stream.write(report.end(tally, describeFailure(error)))
    throw error
  }
  progress.hide()
  stream.write(report.end(tally))
}
