import type { Race } from '../harness/race'
import { PARSERS, WRITERS } from '../libraries/index'
import { complaining, contestants, defining, parsing, reading, writing } from '../libraries/jobs'
import { faultyOrder, flat, order, orderShape, type Workload, wideUnion } from '../workloads/order'

const webhooks = async (): Promise<Workload[]> => (await import('../workloads/webhooks')).webhooks()

/** With nothing to convert, ajv and plain arktype hand back their input. That is other work, so they are only shown. */
function intoFreshValue(load: () => Workload): Pick<Race, 'contestants' | 'shownOnly'> {
  return { contestants: contestants(parsing, load, [...PARSERS, 'arktype fresh']), shownOnly: ['arktype', 'ajv'] }
}

export default [
  { name: 'flat', target: 1.25, ...intoFreshValue(flat) },
  { name: 'order', target: 1.15, contestants: contestants(parsing, order, PARSERS) },
  {
    name: 'errors',
    target: 1,
    contestants: contestants(
      complaining,
      faultyOrder,
      PARSERS.filter((name) => name !== 'sury'),
    ),
  },
  { name: 'read', target: 0.75, contestants: contestants(reading, order, PARSERS) },
  { name: 'write', target: 0.8, contestants: contestants(writing, order, WRITERS) },
  {
    name: 'define',
    target: 0.25,
    contestants: contestants(defining(orderShape), order, PARSERS),
    shownOnly: PARSERS.filter((name) => name !== 'zod'),
  },
  {
    name: 'no-codegen',
    target: 1,
    nodeFlags: ['--disallow-code-generation-from-strings'],
    contestants: contestants(parsing, order, ['valibot', 'zod jitless']),
  },
  { name: 'webhooks', target: 1, contestants: contestants(parsing, webhooks, PARSERS) },
  { name: 'webhooks-text', target: 1, contestants: contestants(reading, webhooks, PARSERS) },
  { name: 'union', target: 1, ...intoFreshValue(wideUnion) },
] satisfies Race[]
