import { SERVERS } from './servers.ts'

const start = SERVERS[process.argv[2] ?? 'fastify']
if (!start) throw new Error(`Name a server: ${Object.keys(SERVERS).join(', ')}.`)
console.log(`${(await start(3000)).url}/openapi.json`)
