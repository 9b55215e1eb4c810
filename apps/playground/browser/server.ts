import { readFile } from 'node:fs/promises'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname } from 'node:path'

const DIST = new URL('../dist/', import.meta.url)
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
}

/** Where the site is served. It is not the root, since the site must work from any folder. */
export const FOLDER = '/some/folder/'

/** A server on loopback. */
export interface Server {
  readonly origin: string
  /** How many connections it has accepted. */
  connections(): number
  close(): void
}

/** Starts a server on a free port. */
export async function listen(listener: RequestListener): Promise<Server> {
  let connections = 0
  const server = createServer(listener).on('connection', () => connections++)
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    connections: () => connections,
    close: () => server.close().closeAllConnections(),
  }
}

/** Serves the built site as a plain static host does. */
export function serveSite(): Promise<Server> {
  return listen(async (request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://127.0.0.1')
    const file = pathname.slice(FOLDER.length) || 'index.html'
    const body = pathname.startsWith(FOLDER) && (await readFile(new URL(`./${file}`, DIST)).catch(() => undefined))
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
    response.end(body || undefined)
  })
}
