import { NOT_STARTED, OUT_OF_MEMORY, TOO_LONG } from './failures'
import { Frame } from './frame'
import { HEARTBEAT_MS, RUN_SECONDS, START_MS } from './limits'
import { type Job, type LogLine, Message, type Outcome } from './protocol'
import runnerUrl from './runner.worker?worker&url'

const STUCK_MS = 8 * HEARTBEAT_MS

/** Runs user code in a fresh worker each time, inside a frame that has no origin and no network. */
export class Sandbox {
  // The frame can fetch nothing, so the page fetches the worker's script for it.
  readonly #script = fetch(runnerUrl).then(
    (response) => (response.ok ? response.text() : undefined),
    () => undefined,
  )
  #frame = new Frame()
  #runs = 0
  #stop: (() => void) | undefined

  /** Runs a job, ending the one before it. That one then gives undefined, unless it had its outcome already. */
  async run(job: Job, onLog: (line: LogLine) => void): Promise<Outcome | undefined> {
    const run = ++this.#runs
    this.#stop?.()
    const script = await this.#script
    const frame = script === undefined ? undefined : await this.#livingFrame()
    if (run !== this.#runs) return undefined
    if (script === undefined || !frame) return { kind: 'failure', failure: NOT_STARTED }

    return new Promise((resolve) => {
      const { port1: port, port2 } = new MessageChannel()
      let lastHeard: number | undefined
      let finished = false

      const end = (): void => {
        clearTimeout(deadline)
        port.close()
        frame.stop()
      }
      const expire = async (): Promise<void> => {
        const isStuck = performance.now() - (lastHeard ?? 0) > STUCK_MS
        end()
        if (finished && !isStuck) return
        const failure = lastHeard === undefined ? NOT_STARTED : (await this.#check(frame)) ? TOO_LONG : OUT_OF_MEMORY
        if (finished) onLog({ level: 'error', text: `${failure.title}. ${failure.message}`, depth: 0 })
        else resolve({ kind: 'failure', failure })
      }
      let deadline = setTimeout(expire, START_MS)

      port.onmessage = ({ data }) => {
        // The time that the worker takes to start is not the user's.
        if (lastHeard === undefined) {
          clearTimeout(deadline)
          deadline = setTimeout(expire, RUN_SECONDS * 1000)
        }
        lastHeard = performance.now()
        const message = Message.safeParse(data)
        if (!message.success || message.data.kind === 'alive') return
        if (message.data.kind === 'log') return onLog(message.data.line)
        finished = true
        resolve(message.data)
      }
      this.#stop = () => {
        end()
        resolve(undefined)
      }
      port.postMessage(job)
      frame.start(script, port2)
    })
  }

  /** Another sandbox's run can have ended this one's frame too, since they may share a process. */
  async #livingFrame(): Promise<Frame | undefined> {
    for (let tries = 0; tries < 2; tries++) {
      const frame = this.#frame
      if (await this.#check(frame)) return frame
    }
    return undefined
  }

  /** Says whether a frame is alive, and replaces it if not. */
  async #check(frame: Frame): Promise<boolean> {
    if (await frame.isAlive()) return true
    frame.remove()
    if (this.#frame === frame) this.#frame = new Frame()
    return false
  }
}
