import { execFileSync } from 'node:child_process'
import { readdirSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { chart } from './harness/chart'
import type { Race } from './harness/race'
import { type Result, resultOf } from './harness/results'
import { figuresLine, table } from './harness/table'

const USAGE = `npm run bench -- [FILTER…] [--rounds N] [--only NAME] [--json FILE] [--chart FILE] [--list]

  FILTER    a race, such as order; or a group, such as load, for load/array and the rest
  --rounds  how often each contestant runs, each time in a new process (default 3)
  --only    run the subject against this contestant alone; may be repeated
  --json    also write the results to a file
  --chart   also draw the races that are in no group, as SVG
  --list    name the races`

function exitWith(problem: string): never {
  console.error(`${problem}\n\n${USAGE}`)
  process.exit(2)
}

interface Arguments {
  readonly filters: string[]
  readonly rounds: number
  readonly only?: string[]
  readonly json?: string
  readonly chart?: string
  readonly list?: boolean
}

function readArguments(): Arguments {
  try {
    const { positionals, values } = parseArgs({
      allowPositionals: true,
      options: {
        rounds: { type: 'string', default: '3' },
        only: { type: 'string', multiple: true },
        json: { type: 'string' },
        chart: { type: 'string' },
        list: { type: 'boolean' },
      },
    })
    if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds takes a whole number, 1 or more.')
    return { ...values, filters: positionals, rounds: Number(values.rounds) }
  } catch (error) {
    return exitWith((error as Error).message)
  }
}

/** Writes a file, whose path is from where the user ran npm. */
function save(path: string, text: string): void {
  writeFileSync(resolve(process.env.INIT_CWD ?? '.', path), text)
}

async function loadRaces(): Promise<{ file: string; race: Race }[]> {
  const folder = new URL('races/', import.meta.url)
  const found: { file: string; race: Race }[] = []
  for (const file of readdirSync(folder)) {
    const races: Race[] = (await import(new URL(file, folder).href)).default
    found.push(...races.map((race) => ({ file, race })))
  }
  // The headline races have no group, and come first.
  return found.sort((a, b) => Number(a.race.name.includes('/')) - Number(b.race.name.includes('/')))
}

/** Contestants take turns within a round, so that a slow spell of the machine falls on all of them. */
function runRace(file: string, race: Race): Result {
  const script = fileURLToPath(new URL('contestant.js', import.meta.url))
  const names = Object.keys(race.contestants).filter((name, index) => index === 0 || !only || only.includes(name))
  const figureOf = (name: string): number =>
    Number(
      execFileSync(process.execPath, [...(race.nodeFlags ?? []), script, file, race.name, name], {
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'inherit'],
      }),
    )
  const length = Math.min(rounds, race.maxRounds ?? rounds)
  return resultOf(
    race,
    Array.from({ length }, () => Object.fromEntries(names.map((name) => [name, figureOf(name)]))),
  )
}

const { filters, rounds, only, json, chart: picture, list } = readArguments()
const all = await loadRaces()
const matches = (race: Race, filter: string): boolean => `${race.name}/`.startsWith(`${filter}/`)
const unknown = filters.find((filter) => !all.some(({ race }) => matches(race, filter)))
if (unknown) exitWith(`There is no race or group "${unknown}".`)
const chosen = all.filter(({ race }) => filters.length === 0 || filters.some((filter) => matches(race, filter)))

if (list) console.log(chosen.map(({ race }) => race.name).join('\n'))
else {
  const machine = { node: process.version, cpu: cpus()[0]?.model, cores: cpus().length, rounds }
  console.log(`Node ${machine.node}, ${machine.cpu}, ${machine.cores} cores, ${rounds} rounds\n`)
  const results = chosen.map(({ file, race }) => {
    const result = runRace(file, race)
    console.log(figuresLine(result))
    return result
  })
  console.log(`\n${table(results)}`)
  if (json) save(json, `${JSON.stringify({ machine, results }, undefined, 2)}\n`)
  if (picture) save(picture, chart(results.filter(({ race }) => !race.includes('/'))))
}
