// The server's time for each request that posts the order and gets it back, so a ratio of 0.5 is twice as many requests.
import type { Race } from '../harness/race'
import { underLoad } from '../servers/load'

const fastify = () => import('../servers/fastify')
const nestjs = () => import('../servers/nestjs')

export default [
  {
    name: 'servers/fastify',
    unit: 'µs',
    target: 1,
    samples: 3,
    contestants: {
      modelcast: async () => underLoad(await (await fastify()).withModelcast()),
      'ajv and fast-json-stringify': async () => underLoad(await (await fastify()).withJsonSchema()),
    },
  },
  ...(['express', 'fastify'] as const).map(
    (adapter): Race => ({
      name: `servers/nestjs-${adapter}`,
      unit: 'µs',
      target: 0.66,
      maxRounds: 1,
      contestants: {
        modelcast: async () => underLoad(await (await nestjs()).withModelcast(adapter)),
        'class-validator': async () => underLoad(await (await nestjs()).withClassValidator(adapter)),
      },
    }),
  ),
] satisfies Race[]
