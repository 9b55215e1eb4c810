// Runs one contestant of one race, and prints its figure. Usage: contestant.js FILE RACE CONTESTANT
import type { Race } from './harness/race'
import { time } from './harness/timing'

const [file, raceName, name] = process.argv.slice(2) as [string, string, string]
const races: Race[] = (await import(new URL(`races/${file}`, import.meta.url).href)).default
const setUp = races.find((race) => race.name === raceName)?.contestants[name]
if (!setUp) throw new Error(`${file} has no contestant ${name} in a race ${raceName}.`)
const work = await setUp()
console.log('measure' in work ? await work.measure() : time(work))
