import { createTRPCClient, httpLink, type TRPCClient } from '@trpc/client'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import type { RoomRouter } from './router'

/** A client whose HTTP requests go straight to the router: real JSON both ways, and no socket. */
export function connect(router: RoomRouter): TRPCClient<RoomRouter> {
  const link = httpLink({
    url: 'http://localhost/trpc',
    fetch: (url, init) =>
      fetchRequestHandler({ endpoint: '/trpc', router, req: new Request(url, init as RequestInit) }),
  })
  return createTRPCClient<RoomRouter>({ links: [link] })
}
