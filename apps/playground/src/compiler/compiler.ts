import type { Compiled } from './transpile'
import TypeScriptWorker from './typescript.worker?worker'

const NOT_LOADED: Compiled = {
  failure: { title: 'The compiler did not load', message: 'Check your connection, then reload the page.' },
}

/** Compiles the models, off the page's thread. */
export class Compiler {
  readonly #worker = new TypeScriptWorker({ name: 'compiler' })
  readonly #broken = new Promise<Compiled>((resolve) => {
    this.#worker.onerror = () => resolve(NOT_LOADED)
  })
  #last: { code: string; compiled: Promise<Compiled> } | undefined

  /** Compiles code, unless it is the same as last time. */
  compile(code: string): Promise<Compiled> {
    if (this.#last?.code !== code) this.#last = { code, compiled: Promise.race([this.#ask(code), this.#broken]) }
    return this.#last.compiled
  }

  #ask(code: string): Promise<Compiled> {
    const { port1, port2 } = new MessageChannel()
    this.#worker.postMessage(code, [port2])
    return new Promise((resolve) => {
      port1.onmessage = ({ data }: MessageEvent<Compiled>) => {
        port1.close()
        resolve(data)
      }
    })
  }
}
