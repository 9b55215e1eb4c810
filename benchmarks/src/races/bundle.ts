import { fileURLToPath } from 'node:url'
import type { Race } from '../harness/race'
import { BUNDLERS, bundleSize, PROGRAMS } from '../workloads/bundle'

const here = fileURLToPath(new URL('.', import.meta.url))
const bundlers = Object.keys(BUNDLERS) as (keyof typeof BUNDLERS)[]

const TARGETS: Readonly<Record<string, number>> = { mini: 12, default: 30 }

export default Object.entries(PROGRAMS).flatMap(([name, program]) =>
  bundlers.map(
    (bundler): Race => ({
      name: `bundle/${name}/${bundler}`,
      unit: 'kB',
      ...(TARGETS[name] && { target: TARGETS[name] }),
      maxRounds: 1,
      contestants: { [name]: () => ({ measure: () => bundleSize(program, here, bundler) }) },
    }),
  ),
)
