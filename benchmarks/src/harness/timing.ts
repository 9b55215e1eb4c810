import type { Timed } from './race'

const WARM_UP_MS = 250
// Long enough to hold its share of garbage collection.
const BATCH_MS = 20
const BATCHES = 12
const MAX_TIMING_MS = 1500
const CHECKED_TURNS = 4

/** Holds the last result, so that the optimiser cannot drop the work. */
export const sink: { result: unknown } = { result: undefined }

function timeBatch({ run }: Timed, calls: number): number {
  const start = performance.now()
  for (let turn = 0; turn < calls; turn++) sink.result = run(turn)
  return performance.now() - start
}

function check(work: Timed, turns: number): void {
  for (let turn = 0; turn < turns; turn++) work.check(work.run(turn), turn)
}

/** Nanoseconds an operation, in the quickest batch: whatever else the machine does can only add time. */
export function time(work: Timed): number {
  const turns = work.items ? 1 : CHECKED_TURNS
  check(work, turns)
  let calls = 1
  for (const end = performance.now() + (work.warmUpMs ?? WARM_UP_MS); ; ) {
    const isLongEnough = timeBatch(work, calls) >= BATCH_MS
    if (!isLongEnough) calls *= 2
    else if (performance.now() >= end) break
  }
  let best = Infinity
  const end = performance.now() + MAX_TIMING_MS
  for (let batch = 0; batch < BATCHES && (batch < 2 || performance.now() < end); batch++) {
    best = Math.min(best, timeBatch(work, calls))
  }
  // By now a library may have changed to generated code, which is what was timed.
  check(work, turns)
  return (best * 1e6) / calls / (work.items ?? 1)
}
