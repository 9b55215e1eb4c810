/** The environment variable that puts contestants on processor time. */
export const CPU_CLOCK = 'BENCH_CPU_CLOCK'

/** The milliseconds of processor time that this process has used, in all its threads. */
export function cpuTime(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/** Milliseconds on the clock that this run uses. */
export const now: () => number = process.env[CPU_CLOCK] ? cpuTime : () => performance.now()
