import { serve } from '@hono/node-server'
import { t } from 'modelcast'
import { createApp } from './app'
import { Members } from './members'

const { PORT, MEMBERS } = t
  .object({
    PORT: t.int({ min: 0, max: 65_535 }).default(3000),
    MEMBERS: t.string({ minLength: 1 }).default('.cache/members'),
  })
  .parse(process.env)

serve({ fetch: createApp(new Members(MEMBERS)).fetch, hostname: '127.0.0.1', port: PORT }, ({ port }) => {
  console.log(`The café is open. Its API is described at http://127.0.0.1:${port}/openapi.json`)
})
