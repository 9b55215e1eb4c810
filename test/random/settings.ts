/**
 * The settings of a property test: a fixed seed, so that it gives the same verdict everywhere. To search further, set
 * `SEED` to another seed and `RUNS` to a factor for the number of runs.
 */
export function seeded(runs: number): { seed: number; numRuns: number } {
  return { seed: Number(process.env.SEED ?? 1), numRuns: runs * Number(process.env.RUNS ?? 1) }
}
