import { HEARTBEAT_MS, RUN_SECONDS } from './limits'
import { type Failure, type Job, type LogLine, Message, type Outcome } from './protocol'
import runnerUrl from './runner.worker?worker&url'

const START_MS = 30_000
const STUCK_MS = 8 * HEARTBEAT_MS

const NOT_STARTED: Failure = {
  title: 'The sandbox did not start',
  message: 'Check your connection, then reload the page.',
}
const TOO_LONG: Failure = {
  title: `Stopped after ${RUN_SECONDS} seconds`,
  message: 'The code was still running. Look for an endless loop, or a promise that never settles.',
}

/** Runs user code in a fresh worker each time, inside a frame that has no origin and no network. */
export class Sandbox {
  // The frame can fetch nothing, so the page fetches the worker's script for it.
  readonly #script = fetch(runnerUrl).then(
    (response) => (response.ok ? response.text() : undefined),
    () => undefined,
  )
  #frame = openFrame()
  #stop: (() => void) | undefined

  /** Runs a job, ending the one before it. That one then gives undefined, unless it had its outcome already. */
  async run(job: Job, onLog: (line: LogLine) => void): Promise<Outcome | undefined> {
    const script = await this.#script
    if (script === undefined) return { kind: 'failure', failure: NOT_STARTED }
    const frame = await this.#frame
    this.#stop?.()

    return new Promise((resolve) => {
      const { port1: port, port2 } = new MessageChannel()
      let lastHeard: number | undefined
      let finished = false

      const stop = (): void => {
        clearTimeout(deadline)
        port.close()
        frame.contentWindow?.postMessage(null, '*')
        resolve(undefined)
      }
      const expire = (): void => {
        if (!finished) resolve({ kind: 'failure', failure: lastHeard === undefined ? NOT_STARTED : TOO_LONG })
        else if (performance.now() - (lastHeard ?? 0) > STUCK_MS) {
          onLog({ level: 'error', text: `${TOO_LONG.title}. ${TOO_LONG.message}` })
        }
        stop()
        if (finished) return
        // Code that ran out of memory may have taken the frame down with it.
        frame.remove()
        this.#frame = openFrame()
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
      this.#stop = stop
      port.postMessage(job)
      frame.contentWindow?.postMessage(script, '*', [port2])
    })
  }
}

function openFrame(): Promise<HTMLIFrameElement> {
  const frame = document.createElement('iframe')
  frame.sandbox.add('allow-scripts')
  frame.hidden = true
  frame.src = 'sandbox.html'
  document.body.append(frame)
  return new Promise((resolve) => frame.addEventListener('load', () => resolve(frame)))
}
