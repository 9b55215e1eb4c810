import { cpuTime, now } from './clock'
import type { Measured, Timed } from './race'

const WARM_UP_MS = 700
// Long enough to hold its share of garbage collection, and short enough that a pair meets the same machine.
const BATCH_MS = 15

/** Gives the last result, so the optimiser cannot drop the work. Storing each one would add a write barrier. */
function repeat({ run }: Timed, calls: number): unknown {
  let result: unknown
  for (let turn = 0; turn < calls; turn++) result = run(turn)
  return result
}

async function repeatAsync({ run }: Timed, calls: number): Promise<unknown> {
  let result: unknown
  for (let turn = 0; turn < calls; turn++) result = await run(turn)
  return result
}

/** Runs work until it is optimised. Each figure is then the nanoseconds an operation, in one checked batch. */
export async function warmedUp(work: Timed): Promise<Measured> {
  const { warmUpMs = WARM_UP_MS, batchMs = BATCH_MS, items = 1 } = work
  let calls = 1

  async function timeBatch(clock: () => number): Promise<number> {
    const start = clock()
    const result = await (work.isAsync ? repeatAsync : repeat)(work, calls)
    const elapsed = clock() - start
    work.check(result, calls - 1)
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
