import { AsyncLocalStorage } from 'node:async_hooks'
import type { ErrorFormat } from '@modelcast/http'
import type { RouteArgument } from './route-arguments'
import type { Uploads } from './uploads'

/** What is read of a request, on either adapter. */
export interface HostRequest extends Uploads {
  readonly headers: { readonly 'content-type'?: string | undefined }
  readonly query: unknown
}

/** What the interceptor tells the pipes, to which NestJS gives only a value and its declared type. */
export interface Scope {
  readonly request: HostRequest
  readonly routeArguments: readonly RouteArgument[]
  /** The setting of the global pipe, which a parameter's own pipe follows. */
  errors?: ErrorFormat | undefined
}

/** The scope of the request in hand. */
export const scopes: AsyncLocalStorage<Scope> = /* @__PURE__ */ new AsyncLocalStorage()

/** Whether the program has made a pipe that goes by declared types. NestJS does not tell an interceptor of a route's pipes. */
export const setUp = { hasPipe: false }
