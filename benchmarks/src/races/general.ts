// The order again, made less convenient in one way at a time. Each has the target of the race that it varies.
import type { Race } from '../harness/race'
import { PARSERS, WRITERS } from '../libraries/index'
import { contestants, parsing, reading, writing } from '../libraries/jobs'
import { order, type Workload } from '../workloads/order'

const JOBS = {
  order: { job: parsing, peers: PARSERS, target: 1.15 },
  read: { job: reading, peers: PARSERS, target: 0.75 },
  write: { job: writing, peers: WRITERS, target: 0.8 },
}

function races(twist: string, load: () => Workload | Workload[], ...jobs: (keyof typeof JOBS)[]): Race[] {
  return jobs.map((name) => {
    const { job, peers, target } = JOBS[name]
    return { name: `general/${twist}/${name}`, target, contestants: contestants(job, load, peers) }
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
  ...races('100-models', hundredModels, 'order', 'read', 'write').map((race) => ({ ...race, maxRounds: 3 })),
] satisfies Race[]
