// The order with the features that real models have, one at a time and then together.
import type { Race } from '../harness/race'
import { parsing, writing } from '../workloads/everyday'

export default [
  { name: 'everyday/forbid', target: 1, contestants: parsing({ forbid: true }) },
  { name: 'everyday/rule', target: 1.2, contestants: parsing({ rule: true }) },
  { name: 'everyday/transform', target: 1.2, contestants: parsing({ transform: true }) },
  { name: 'everyday/waiting', target: 0.5, contestants: parsing({ waits: true }) },
  { name: 'everyday/frozen', target: 1, contestants: parsing({ frozen: true }) },
  { name: 'everyday/class-field', target: 1.5, contestants: parsing({ member: 'public' }) },
  { name: 'everyday/private', target: 1.5, contestants: parsing({ member: 'private' }) },
  { name: 'everyday/new', target: 1.2, contestants: parsing({ byConstructor: true }) },
  { name: 'everyday/stringify', target: 1.3, contestants: writing(() => (order) => JSON.stringify(order)) },
  {
    name: 'everyday/exclude-null',
    target: 1,
    contestants: writing(
      ({ toJson }) =>
        (order) =>
          toJson(order, { excludeNull: true }),
    ),
  },
  {
    name: 'everyday/all',
    target: 1.5,
    contestants: parsing({ forbid: true, rule: true, aliases: true, defaults: true, member: 'private' }),
  },
] satisfies Race[]
