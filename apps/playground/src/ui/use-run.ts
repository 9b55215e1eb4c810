import { useEffect, useRef, useState } from 'preact/hooks'
import { Compiler } from '../compiler/compiler'
import type { Failure, LogLine, Outcome, Report } from '../sandbox/protocol'
import { Sandbox } from '../sandbox/sandbox'
import type { State } from '../state/state'

const PAUSE_MS = 200

/** The latest run that has ended. */
export interface Run {
  readonly report?: Report
  readonly failure?: Failure
  /** The models that it ran. */
  readonly code: string
  readonly logs: readonly LogLine[]
  /** Whether the state has changed since. */
  readonly isStale: boolean
}

/** Runs the models after each pause in typing, and can make up an input for those of any state. */
export function useRun(state: State): { run: Run; generate(state: State): Promise<Outcome | undefined> } {
  // Making up an input has its own sandbox, so that it and a run do not end each other.
  const [{ compiler, sandbox, generator }] = useState(() => ({
    compiler: new Compiler(),
    sandbox: new Sandbox(),
    generator: new Sandbox(),
  }))
  const [ended, setEnded] = useState<Omit<Run, 'isStale'> & { key?: string }>({ code: '', logs: [] })
  const { code, tab: _, rawIssues: __, ...settings } = state
  const key = JSON.stringify([code, settings])
  const latestKey = useRef(key)
  latestKey.current = key

  useEffect(() => {
    let isCurrent = true
    const timer = setTimeout(async () => {
      const logs: LogLine[] = []
      const onLog = (line: LogLine): void => {
        logs.push(line)
        // A line that comes after the outcome, from a timer, needs a render of its own.
        setEnded((last) => (last.logs === logs ? { ...last } : last))
      }
      const compiled = await compiler.compile(code)
      if (!isCurrent) return
      const outcome = 'failure' in compiled ? compiled : await sandbox.run({ ...compiled, state: settings }, onLog)
      if (isCurrent && outcome) setEnded({ ...outcome, code, logs, key })
    }, PAUSE_MS)
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [key])

  async function generate({ code, ...settings }: State): Promise<Outcome | undefined> {
    const compiled = await compiler.compile(code)
    if ('failure' in compiled) return { kind: 'failure', ...compiled }
    const sampleSeed = Math.floor(Math.random() * 2 ** 31)
    const outcome = await generator.run({ ...compiled, state: settings, sampleSeed }, () => {})
    // It must not replace what has been typed, or opened, in the meantime.
    return latestKey.current === key ? outcome : undefined
  }

  return { run: { ...ended, isStale: ended.key !== key }, generate }
}
