// One contestant of one race. It says when it is ready, and then answers each message with a figure.
// Usage: contestant.js FILE RACE CONTESTANT
import { on } from 'node:events'
import type { Race } from './harness/race'
import { warmedUp } from './harness/timing'

const [file, raceName, name] = process.argv.slice(2) as [string, string, string]
const races: Race[] = (await import(new URL(`races/${file}`, import.meta.url).href)).default
const setUp = races.find((race) => race.name === raceName)?.contestants[name]
if (!setUp) throw new Error(`${file} has no contestant ${name} in a race ${raceName}.`)

const work = await setUp()
const ready = 'measure' in work ? work : await warmedUp(work)
const requests = on(process, 'message')
process.once('disconnect', () => process.exit()).send?.('ready')
for await (const _ of requests) process.send?.(await ready.measure())
