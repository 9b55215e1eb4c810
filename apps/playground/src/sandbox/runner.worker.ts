import { runJob } from '../run/job'
import { capturingConsole } from '../run/print/console'
import { HEARTBEAT_MS } from './limits'
import type { Job, Message } from './protocol'

function serve(port: MessagePort, job: Job): void {
  const send: (message: Message) => void = port.postMessage.bind(port)
  const captured = capturingConsole((line) => send({ kind: 'log', line }))
  Object.assign(console, captured)
  addEventListener('error', (event) => {
    event.preventDefault()
    captured.error('Uncaught', event.error)
  })
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault()
    captured.error('Uncaught (in promise)', event.reason)
  })

  send({ kind: 'alive' })
  setInterval(() => send({ kind: 'alive' }), HEARTBEAT_MS)
  runJob(job).then(send)
}

// An error from deep inside the library must still have the line of the models in its stack.
Object.assign(Error, { stackTraceLimit: 100 })

self.onmessage = ({ ports: [port] }) => {
  if (port) port.onmessage = ({ data }: MessageEvent<Job>) => serve(port, data)
}
