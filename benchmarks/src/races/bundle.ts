import { fileURLToPath } from 'node:url'
import type { Contestant, Race } from '../harness/race'
import { BUNDLERS, bundleSize, PROGRAMS } from '../workloads/bundle'

const here = fileURLToPath(new URL('.', import.meta.url))
const bundlers = Object.keys(BUNDLERS) as (keyof typeof BUNDLERS)[]

const TARGETS: Partial<Record<keyof typeof PROGRAMS, number>> = { mini: 12, default: 30 }

export default Object.entries(PROGRAMS).map(([name, program]): Race => {
  const target = TARGETS[name as keyof typeof PROGRAMS]
  const contestants = bundlers.map((bundler): [string, Contestant] => [
    bundler,
    () => ({ measure: () => bundleSize(program, here, bundler) }),
  ])
  return {
    name: `bundle/${name}`,
    unit: 'kB',
    ...(target && { target }),
    maxRounds: 1,
    contestants: Object.fromEntries(contestants),
    shownOnly: bundlers,
  }
})
