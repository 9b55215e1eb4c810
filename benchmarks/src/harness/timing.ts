import { cpuTime, now } from './clock'
import type { Measured, Timed } from './race'

const WARM_UP_MS = 700
// Long enough to hold its share of garbage collection, and short enough that a pair meets the same machine.
const BATCH_MS = 15

/** Holds the last result, so that the optimiser cannot drop the work. */
export const sink: { result: unknown } = { result: undefined }

function repeat({ run }: Timed, calls: number): void {
  for (let turn = 0; turn < calls; turn++) sink.result = run(turn)
}

async function repeatAsync({ run }: Timed, calls: number): Promise<void> {
  for (let turn = 0; turn < calls; turn++) sink.result = await run(turn)
}

/** Runs work until it is optimised. Each figure is then the nanoseconds an operation, in one checked batch. */
export async function warmedUp(work: Timed): Promise<Measured> {
  const { warmUpMs = WARM_UP_MS, batchMs = BATCH_MS, items = 1 } = work
  let calls = 1

  async function timeBatch(clock: () => number): Promise<number> {
    const start = clock()
    await (work.isAsync ? repeatAsync : repeat)(work, calls)
    const elapsed = clock() - start
    work.check(sink.result, calls - 1)
    return elapsed
  }

  // By processor time, since the contestants of a race warm up side by side.
  for (let spent = 0, elapsed = 0; spent < warmUpMs || elapsed < batchMs / 2; spent += elapsed) {
    if (elapsed < batchMs && spent > 0) calls *= 2
    elapsed = await timeBatch(cpuTime)
  }
  return {
    async measure() {
      const each = (await timeBatch(now)) / calls
      calls = Math.ceil(batchMs / each)
      return (each * 1e6) / items
    },
  }
}
