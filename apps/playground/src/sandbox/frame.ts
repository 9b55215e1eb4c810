import { HEARTBEAT_MS, START_MS } from './limits'

const ANSWER_MS = 3000

/** A hidden frame with no origin and no network, which holds one worker at a time. See `public/sandbox.html`. */
export class Frame {
  readonly #element = document.createElement('iframe')
  readonly #loaded = new Promise((resolve) => this.#element.addEventListener('load', resolve))
  #hasAnswered = false

  constructor() {
    this.#element.sandbox.add('allow-scripts')
    this.#element.hidden = true
    this.#element.src = 'sandbox.html'
    document.body.append(this.#element)
  }

  /** Whether it still answers. In Chromium, a worker that runs out of memory takes its frame's process with it. */
  async isAlive(): Promise<boolean> {
    await this.#loaded
    const { port1, port2 } = new MessageChannel()
    this.#post('ping', [port2])
    // Time is counted in ticks, so that a page that was busy itself does not blame the frame.
    let ticks = (this.#hasAnswered ? ANSWER_MS : START_MS) / HEARTBEAT_MS
    let timer: number | undefined
    const answers = await new Promise<boolean>((resolve) => {
      port1.onmessage = () => resolve(true)
      timer = window.setInterval(() => --ticks > 0 || resolve(false), HEARTBEAT_MS)
    })
    clearInterval(timer)
    port1.close()
    this.#hasAnswered ||= answers
    return answers
  }

  /** Starts a worker in place of the last one, and hands it a port. */
  start(script: string, port: MessagePort): void {
    this.#post({ script }, [port])
  }

  /** Ends the worker. */
  stop(): void {
    this.#post({}, [])
  }

  /** Takes the frame out of the page. */
  remove(): void {
    this.#element.remove()
  }

  #post(message: unknown, ports: MessagePort[]): void {
    this.#element.contentWindow?.postMessage(message, '*', ports)
  }
}
