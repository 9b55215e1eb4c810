import { execaNode } from 'execa'
import { CPU_CLOCK } from './clock'
import type { Race } from './race'
import { type Comparison, type Result, type Round, resultOf } from './results'

/** A race, with the built file of `races/` that declares it. */
export interface Entry {
  readonly file: string
  readonly race: Race
}

/** What the command line may change about a race. */
export interface Settings {
  readonly rounds?: number
  /** The only contestants to run besides the subject. */
  readonly only?: readonly string[]
  readonly cpu?: boolean
}

const ROUNDS = { headline: 5, grouped: 3 }
const BATCHES = { least: 3, most: 11, withinMs: 1500 }
// After the first round only the best few rivals go on, and none that took this much longer than the best.
const FINALISTS = 3
const OUT_OF_REACH = 1.25

/** A contestant's process, once it is ready. */
interface Runner {
  readonly name: string
  measure(): Promise<number>
}

/** Runs a race. Each round has new processes, since the engine does not optimise the same code the same way twice. */
export async function runRace(entry: Entry, settings: Settings): Promise<Result> {
  const { race } = entry
  const [subject, ...others] = Object.keys(race.contestants) as [string, ...string[]]
  const usual = race.name.includes('/') ? ROUNDS.grouped : ROUNDS.headline
  const count = settings.rounds ?? Math.min(usual, race.maxRounds ?? usual)

  const entrants = others.filter((name) => settings.only?.includes(name) ?? true)
  const rounds = [await runRound(entry, [subject, ...entrants], settings)]
  const { rivals, builders } = resultOf(race, rounds)
  const finalists = [...new Set([subject, ...contenders(rivals), ...contenders(builders)])]
  while (rounds.length < count) rounds.push(await runRound(entry, finalists.reverse(), settings))
  return resultOf(race, rounds)
}

function contenders(ranked: readonly Comparison[]): string[] {
  const best = ranked[0]?.ratio ?? 0
  return ranked.flatMap(({ name, ratio }, place) => (place < FINALISTS && ratio * OUT_OF_REACH >= best ? name : []))
}

async function runRound({ file, race }: Entry, names: readonly string[], { cpu }: Settings): Promise<Round> {
  const over = new AbortController()
  const exits: Promise<unknown>[] = []

  async function start(name: string): Promise<Runner> {
    const child = execaNode(new URL('contestant.js', import.meta.url), [file, race.name, name], {
      nodeOptions: race.nodeFlags ?? [],
      env: cpu ? { [CPU_CLOCK]: '1' } : {},
      stdio: ['ignore', 'inherit', 'inherit'],
      ipc: true,
      cancelSignal: over.signal,
      reject: false,
    })
    exits.push(child)
    const answer = (): Promise<unknown> =>
      child.getOneMessage().catch(() => Promise.reject(new Error(`The contestant ${name} has failed.`)))
    await answer()
    return { name, measure: async () => (await Promise.all([answer(), child.sendMessage('measure')]))[0] as number }
  }

  try {
    if (!race.unit) return await takeTurns(await Promise.all(names.map(start)), needsBatch)
    // One by one, since these may install a tool or write a project that they share.
    const runners: Runner[] = []
    for (const name of names) runners.push(await start(name))
    return await takeTurns(runners, (taken) => taken < (race.samples ?? 1))
  } finally {
    over.abort()
    await Promise.all(exits)
  }
}

function needsBatch(taken: number, elapsedMs: number): boolean {
  return taken < BATCHES.least || (taken < BATCHES.most && elapsedMs < BATCHES.withinMs)
}

/** Only one contestant works at a time. The order turns round after each pass, so that a drift favours nobody. */
async function takeTurns(runners: Runner[], needsMore: (taken: number, elapsedMs: number) => boolean): Promise<Round> {
  const round = Object.fromEntries(runners.map(({ name }): [string, number[]] => [name, []]))
  const start = performance.now()
  for (let taken = 0; needsMore(taken, performance.now() - start); taken++) {
    for (const { name, measure } of runners) round[name]?.push(await measure())
    runners.reverse()
  }
  return round
}
