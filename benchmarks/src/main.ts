import { readdirSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { resolve } from 'node:path'
import { Command, InvalidArgumentError, Option } from 'commander'
import { type Race, select } from './harness/race'
import { lookup, type Result } from './harness/results'
import { type Entry, runRace, type Settings } from './harness/rounds'
import { publish, quotedRaces } from './report/docs'
import { ranking, summary } from './report/terminal'

interface Options extends Settings {
  readonly write?: boolean
  readonly json?: string
  readonly list?: boolean
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It takes a whole number, 1 or more.')
  return Number(text)
}

async function loadRaces(): Promise<Entry[]> {
  const folder = new URL('races/', import.meta.url)
  const found: Entry[] = []
  for (const file of readdirSync(folder)) {
    const races: Race[] = (await import(new URL(file, folder).href)).default
    found.push(...races.map((race) => ({ file, race })))
  }
  return found
}

const command = new Command('npm run bench --')
  .argument('[races...]', 'races or groups, such as order or load (default: those that the docs quote)')
  .addOption(new Option('--write', "put the figures in the docs' tables and chart").conflicts('only'))
  .option('--rounds <count>', 'how often to start the contestants anew (default: by the race)', count)
  .option('--only <contestants...>', 'run the subject against these alone')
  .option('--cpu', 'time by the processor and not the wall clock, on a busy machine')
  .option('--json <file>', 'also write the results to a file')
  .option('--list', 'name the races')
  .parse()
const options = command.opts<Options>()

const all = await loadRaces()
const names = all.map(({ race }) => race.name)
const named = (group: string): Entry[] => {
  const found = all.filter(({ race }) => select(group, names).includes(race.name))
  return found.length > 0 ? found : command.error(`There is no race or group "${group}". --list names them.`)
}
const usual = (): Entry[] =>
  quotedRaces()
    .flatMap(named)
    .filter(({ race }) => !race.isOnRequest)
const chosen = new Set(command.args.length > 0 ? command.args.flatMap(named) : options.list ? all : usual())

if (options.list) for (const { race } of chosen) console.log(race.name)
else {
  const clock = options.cpu ? 'processor time' : 'the wall clock'
  const machine = `Node ${process.versions.node}, with ${cpus().length} cores of ${cpus()[0]?.model}, by ${clock}`
  console.log(`${machine}\n`)
  const results: Result[] = []
  for (const entry of chosen) {
    const start = performance.now()
    try {
      const result = await runRace(entry, options)
      results.push(result)
      console.log(`${ranking(result)} (${Math.round((performance.now() - start) / 1000)} s)`)
    } catch (error) {
      console.error(`${entry.race.name}: ${(error as Error).message}`)
      process.exitCode = 1
    }
    // After each race, so that a run which is cut short keeps what it has measured.
    if (options.write) publish(lookup(results, names), machine)
  }
  console.log(`\n${summary(results)}`)
  if (options.json) {
    const file = resolve(process.env.INIT_CWD ?? '.', options.json)
    writeFileSync(file, `${JSON.stringify({ machine, results }, undefined, 2)}\n`)
  }
}
