import { fileURLToPath } from 'node:url'
import type { Contestant, Race } from '../harness/race'
import { bundleSize, PROGRAMS } from '../workloads/bundle'

const here = fileURLToPath(new URL('.', import.meta.url))
const contestants = Object.entries(PROGRAMS).map(([name, program]): [string, Contestant] => [
  name,
  () => ({ measure: () => bundleSize(program, here) }),
])

export default [
  {
    name: 'bundle',
    unit: 'kB',
    target: 15,
    maxRounds: 1,
    contestants: Object.fromEntries(contestants),
    shownOnly: Object.keys(PROGRAMS),
  },
] satisfies Race[]
