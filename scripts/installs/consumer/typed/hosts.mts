// Uses the packages for hosts. The hosts' own declarations need Node's types, so this is compiled with `skipLibCheck`.
import { mcpTool } from '@modelcast/ai/mcp'
import { aiTool } from '@modelcast/ai/vercel'
import { Model, t } from '@modelcast/core'
import { type ModelTypeProvider, modelcastPlugin } from '@modelcast/fastify'
import { ModelPipe, Returns } from '@modelcast/nestjs'
import { fastify } from 'fastify'

class Trip extends Model({ leaves: t.datetime() }) {}

const app = fastify().withTypeProvider<ModelTypeProvider>()
app.register(modelcastPlugin)
app.get('/', { schema: { querystring: Trip } }, ({ query }) => {
  // @ts-expect-error: it is a Date
  query.leaves.toUpperCase()
  return query.leaves.getTime()
})

aiTool({
  input: Trip,
  // @ts-expect-error: there is no such field
  execute: (trip) => trip.arrives,
})

export function addTool(server: Parameters<typeof mcpTool>[0]): void {
  mcpTool(server, 'plan', { input: Trip }, (trip) => trip.leaves.toISOString())
}

export const pipe: ModelPipe = new ModelPipe(t.array(Trip))
export const returns: MethodDecorator = Returns(Trip)
