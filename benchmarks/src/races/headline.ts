import type { Race } from '../harness/race'
import { FAST_PARSERS, IN_PLACE, type LibraryName, PARSERS, WRITERS } from '../libraries/index'
import { complaining, contestants, defining, parsing, reading, writing } from '../libraries/jobs'
import { faultyOrder, flat, order, orderShape, type Workload, wideUnion } from '../workloads/order'

/** The targets of the races that others vary. */
export const TARGETS = { order: 1, read: 0.5, write: 0.75 }

const webhooks = async (): Promise<Workload[]> => (await import('../workloads/webhooks')).webhooks()

// With nothing to convert, a library that checks in place hands back its input. That is other work.
const BUILDERS: readonly LibraryName[] = ['zod compiled', 'sury', 'arktype fresh', 'typia fresh']

export default [
  {
    name: 'flat',
    target: 1.15,
    contestants: contestants(parsing, flat, [...BUILDERS, 'ata-validator fresh', 'zod', 'valibot']),
  },
  { name: 'order', target: TARGETS.order, inPlace: IN_PLACE, contestants: contestants(parsing, order, PARSERS) },
  {
    name: 'errors',
    target: 0.9,
    inPlace: IN_PLACE,
    contestants: contestants(
      complaining,
      faultyOrder,
      PARSERS.filter((name) => name !== 'sury'),
    ),
  },
  { name: 'read', target: TARGETS.read, contestants: contestants(reading, order, PARSERS) },
  { name: 'write', target: TARGETS.write, contestants: contestants(writing, order, WRITERS) },
  {
    name: 'define',
    target: 0.25,
    contestants: contestants(defining(orderShape), order, ['zod', 'valibot', 'sury']),
    shownOnly: ['valibot', 'sury'],
  },
  {
    name: 'no-codegen',
    target: 0.7,
    inPlace: IN_PLACE,
    nodeFlags: ['--disallow-code-generation-from-strings'],
    contestants: contestants(parsing, order, ['valibot', 'zod jitless', 'ata-validator']),
  },
  {
    name: 'webhooks',
    target: 1,
    inPlace: IN_PLACE,
    maxRounds: 3,
    contestants: contestants(parsing, webhooks, FAST_PARSERS),
  },
  { name: 'webhooks-text', target: 1, maxRounds: 3, contestants: contestants(reading, webhooks, FAST_PARSERS) },
  // ata-validator cannot copy a union.
  { name: 'union', target: 1, maxRounds: 3, contestants: contestants(parsing, wideUnion, BUILDERS) },
] satisfies Race[]
