// The order again, made less convenient in one way at a time. Each has the target of the race that it varies.
import type { Race } from '../harness/race'
import { FAST_PARSERS, IN_PLACE, WRITERS } from '../libraries/index'
import { contestants, parsing, reading, writing } from '../libraries/jobs'
import { order, type Workload } from '../workloads/order'
import { TARGETS } from './headline'

const JOBS = {
  order: { job: parsing, peers: FAST_PARSERS },
  read: { job: reading, peers: FAST_PARSERS },
  write: { job: writing, peers: WRITERS },
}

function races(twist: string, load: () => Workload | Workload[], ...jobs: (keyof typeof JOBS)[]): Race[] {
  return jobs.map((name) => {
    const { job, peers } = JOBS[name]
    const inPlace = name === 'order' && { inPlace: IN_PLACE }
    return {
      ...inPlace,
      maxRounds: 2,
      name: `general/${twist}/${name}`,
      target: TARGETS[name],
      contestants: contestants(job, load, peers),
    }
  })
}

const hundredModels = (): Workload[] => Array.from({ length: 100 }, (_, n) => order({ suffix: `_${n}` }))

export default [
  ...races('aliases', () => order({ aliases: true }), 'order', 'read', 'write'),
  ...races('defaults', () => order({ defaults: true }), 'order', 'read'),
  ...races('check', () => order({ check: true }), 'order', 'read'),
  ...races('shuffled', () => order({ shuffled: true }), 'order', 'read'),
  ...races('indented', () => order({ indented: true }), 'read'),
  ...races('non-ascii', () => order({ nonAscii: true }), 'order', 'read', 'write'),
  ...races('100-models', hundredModels, 'order', 'read', 'write').map((race) => ({ ...race, maxRounds: 1 })),
] satisfies Race[]
