import { spawn } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'

/** A running tsserver. */
export interface Server {
  /** Sends a request, and gives the body of its response. */
  request(command: string, args: object | null): Promise<unknown>
  /** Gives the body of the next event of this name. */
  event(name: string): Promise<unknown>
  stop(): void
}

/** Starts a TypeScript's own tsserver, which looks for plugins in `root`. */
export function startServer(typescript: string, root: string): Server {
  const flags = ['--disableAutomaticTypingAcquisition', '--pluginProbeLocations', root]
  const child = spawn(process.execPath, [join(typescript, 'lib/tsserver.js'), ...flags], {
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const waiting: { resolve(body: unknown): void; reject(error: Error): void }[] = []
  const events = new EventEmitter()
  createInterface(child.stdout).on('line', (line) => {
    const message = line.startsWith('{') ? JSON.parse(line) : undefined
    if (message?.type === 'event') events.emit(message.event, message.body)
    if (message?.type !== 'response') return
    if (message.success) waiting[message.request_seq]?.resolve(message.body)
    else waiting[message.request_seq]?.reject(new Error(message.message))
  })
  return {
    request: (command, args) =>
      new Promise((resolve, reject) => {
        const seq = waiting.push({ resolve, reject }) - 1
        child.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: args })}\n`)
      }),
    event: async (name) => (await once(events, name))[0],
    stop: () => void child.kill(),
  }
}
